import { writeGenerated } from "../generated";
import { scoreboard } from "./scoreboard";

writeGenerated(scoreboard());
