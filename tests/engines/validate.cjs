// validate.cjs FILE.glb...: fails if Khronos's validator finds an error or a warning in any of them.
const { readFileSync } = require("node:fs");
const { basename } = require("node:path");
const validator = require("gltf-validator");

const severityOfWarning = 1;

async function main() {
  for (const file of process.argv.slice(2)) {
    const { issues } = await validator.validateBytes(new Uint8Array(readFileSync(file)), { maxIssues: 0 });
    console.log(`validator: ${basename(file)}: ${issues.numErrors} errors, ${issues.numWarnings} warnings`);
    for (const issue of issues.messages.filter((each) => each.severity <= severityOfWarning).slice(0, 5)) {
      console.log(`  ${issue.code} at ${issue.pointer}: ${issue.message}`);
      process.exitCode = 1;
    }
  }
}

main();
