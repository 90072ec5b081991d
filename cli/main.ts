import { Command } from "commander";
import { contentCommand } from "./commands/content";

await new Command("avtotormoza").addCommand(contentCommand).parseAsync();
