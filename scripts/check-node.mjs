// Runs after an install, on the `node` package's Node, or on the system's where that has no build. So it is plain
// JavaScript, for any version.
/* global console, process */
const [major, minor] = process.versions.node.split('.').map(Number);

if (major < 22 || major === 23 || (major === 22 && minor < 19)) {
  console.error(
    `Install Node 24 from https://nodejs.org, then run "npm ci" again. Wordish needs Node 22.19 or later, but not 23. ` +
      `This is ${process.versions.node}, and npm could not get a newer one for ${process.platform} on ${process.arch}.`,
  );
  process.exit(1);
}
