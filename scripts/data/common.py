"""Paths and the JSON layout that the data scripts share."""
import json
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MEASUREMENTS = ROOT.parent / "shared" / "data"


def rounded(value, digits):
    return float(f"{value:.{digits}g}")


def write_json(path, data):
    """Writes one entry a line, so that a diff shows which entry changed."""

    def compact(value):
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"), allow_nan=False)

    def entries(value):
        if isinstance(value, list) and value and isinstance(value[0], (dict, list)):
            return "[\n" + ",\n".join(map(compact, value)) + "\n]"
        return compact(value)

    target = ROOT / path
    target.parent.mkdir(parents=True, exist_ok=True)
    body = ",\n".join(f"{compact(key)}:{entries(value)}" for key, value in data.items())
    target.write_text("{\n" + body + "\n}\n", encoding="utf-8")
