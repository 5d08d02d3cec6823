// The command's bundle is run as a script with a code cache, from where no module can be imported.
async function loadScreen() {
  // Ink draws nothing while these are set, even at a terminal. It reads them once, as it loads.
  const hidden = Object.entries(process.env).filter(([name]) => name === 'CI' || name === 'CONTINUOUS_INTEGRATION');
  for (const [name] of hidden) delete process.env[name];
  try {
    return await import(require('node:url').pathToFileURL(`${__dirname}/../dist/screen.mjs`).href);
  } finally {
    Object.assign(process.env, Object.fromEntries(hidden));
  }
}

module.exports = { loadScreen };
