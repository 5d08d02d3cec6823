// The process in which the session behind a screen runs. Its one argument is the command line's flags, as JSON.
require(`${__dirname}/../dist/launch.cjs`).loadBundle().exports.serveEngine(JSON.parse(process.argv[2]));
