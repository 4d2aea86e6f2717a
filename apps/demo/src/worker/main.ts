import { COMMANDS, type OptionDefinition, SHARED_OPTIONS } from "@exactwave/commands";
import { expose, proxy } from "comlink";
import type { Fault, Problem } from "../problem.ts";
import { faultOf } from "./fault.ts";
import { read } from "./reading.ts";
import { OFFERED_FORMATS, solve, type Solved } from "./solving.ts";

export type Option = Pick<OptionDefinition, "name" | "value" | "help" | "choices">;

const described = ({ name, value, help, choices }: Option): Option => ({ name, value, help, choices });

/** A worker solves one problem at most, and lives as long as its result is shown. */
let solved: Solved | undefined;

const service = {
  /** Those of each command. */
  options: (): Map<string, Option[]> =>
    new Map(COMMANDS.map(({ name, options }) => [name, [...options, ...SHARED_OPTIONS].map(described)])),
  formats: () => OFFERED_FORMATS,
  read,
  solve(problem: Problem, onActivity: (activity: string) => void): Pick<Solved, "page" | "isPartial"> | Fault {
    try {
      solved = solve(problem, onActivity);
      return { page: solved.page, isPartial: solved.isPartial };
    } catch (error) {
      return faultOf(error);
    }
  },
  write: (...args: Parameters<Solved["write"]>): string => solved?.write(...args) ?? "",
  pictures: () => solved?.pictures && proxy(solved.pictures),
};

export type Service = typeof service;

expose(service);
