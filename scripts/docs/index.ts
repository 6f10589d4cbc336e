import { writeGenerated } from "../generated";
import { reference } from "./reference";

writeGenerated(reference());
