"""Microseconds a state for c, by PropsSI and by AbstractState. Reads the fluid and its states as JSON."""
import json
import sys
import timeit

import CoolProp.CoolProp as CP

fluid, states = json.load(sys.stdin)
low_level = CP.AbstractState("HEOS", fluid)


def props_si():
    for T, p in states:
        CP.PropsSI("A", "T", T, "P", p, fluid)


def abstract_state():
    for T, p in states:
        low_level.update(CP.PT_INPUTS, p, T)
        low_level.speed_sound()


print(json.dumps([1e6 * min(timeit.repeat(run, number=1, repeat=3)) / len(states) for run in (props_si, abstract_state)]))
