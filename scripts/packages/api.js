// Compares each built library with its committed report, `api.md`. With --update, rewrites the reports.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { LIBRARIES } from "./workspace.js";

const isUpdate = process.argv.includes("--update");
const scratch = mkdtempSync(join(tmpdir(), "exactwave-api-"));
const entryOf = ({ folder }) => join(folder, "dist/index.d.ts");

function configOf(library) {
  const compilerOptions = { module: "NodeNext", lib: ["ES2023"], types: [], strict: true };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(library.folder, "package.json"),
    configObject: {
      projectFolder: library.folder,
      mainEntryPointFilePath: entryOf(library),
      compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(library)] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: "new",
        reportFolder: scratch,
        reportTempFolder: join(scratch, "temp"),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        extractorMessageReporting: {
          default: { logLevel: "error" },
          "ae-missing-release-tag": { logLevel: "none" },
          "ae-undocumented": { logLevel: "none" },
        },
      },
    },
  });
}

/** A type such as `keyof typeof TABLE` mentions a table that is no export. `listsOf` reports its keys. */
const isTable = ({ messageId, text }) => messageId === "ae-forgotten-export" && text.includes('"TABLE"');

/** The exported lists of names, such as the methods, which callers depend on although no type spells them out. */
async function listsOf({ folder }) {
  const exported = Object.entries(await import(pathToFileURL(join(folder, "dist/index.js"))));
  const lists = exported.filter(([, value]) => Array.isArray(value));
  return lists.map(([name, list]) => `\n\`${name}\`: ${list.join(", ")}\n`).join("");
}

async function extract(library, compilerState) {
  const faults = [];
  const messageCallback = (message) => {
    if (message.logLevel === "error" && !isTable(message))
      faults.push(message.formatMessageWithLocation(library.folder));
    message.handled = true;
  };
  Extractor.invoke(configOf(library), { compilerState, localBuild: true, messageCallback });
  return { report: readFileSync(join(scratch, "new.api.md"), "utf8") + (await listsOf(library)), faults };
}

async function faultsOf(library, compilerState) {
  const { report, faults } = await extract(library, compilerState);
  const file = join(library.folder, "api.md");
  for (const [line] of report.matchAll(/^.*from '@exactwave\/.+\/internal'/gm)) {
    faults.push(`A public signature needs an internal name: ${line}`);
  }
  if (isUpdate) writeFileSync(file, report);
  else if (!existsSync(file) || readFileSync(file, "utf8") !== report) {
    faults.push("The API differs from api.md. Run `npm run api`, and read the changes before you commit them.");
  }
  return faults.map((fault) => `${library.path}: ${fault}`);
}

try {
  const compilerState = CompilerState.create(configOf(LIBRARIES[0]), { additionalEntryPoints: LIBRARIES.map(entryOf) });
  const faults = [];
  for (const library of LIBRARIES) faults.push(...(await faultsOf(library, compilerState)));
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
