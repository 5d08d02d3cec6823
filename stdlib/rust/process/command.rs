//! Describing a process, and starting it.

use super::{Child, ChildStderr, ChildStdin, ChildStdout, ExitStatus, Output, Stdio};
use crate::collections::{btree_map, BTreeMap};
use crate::ffi::{OsStr, OsString};
use crate::io::{self, ErrorKind};
use crate::path::{Path, PathBuf};
use crate::sys::{self, services};
use crate::{env, fmt, ptr, slice};

/// A description of a process to start: its program, arguments, environment and streams.
pub struct Command {
    program: OsString,
    pub(crate) arg0: Option<OsString>,
    arguments: Vec<OsString>,
    /// `None` removes a variable.
    variables: BTreeMap<OsString, Option<OsString>>,
    inherits_variables: bool,
    directory: Option<PathBuf>,
    streams: [Option<Stdio>; 3],
    pub(crate) group: Option<i32>,
}

/// C's array of strings, with the memory that it points to.
struct StringArray {
    pointers: Vec<*const u8>,
    _strings: Vec<Vec<u8>>,
}

fn c_string(bytes: &[u8]) -> io::Result<Vec<u8>> {
    sys::terminated(bytes).map_err(|_| io::Error::simple(ErrorKind::InvalidInput, "nul byte found in provided data"))
}

impl StringArray {
    fn new(items: impl Iterator<Item = Vec<u8>>) -> io::Result<StringArray> {
        let strings = items.map(|item| c_string(&item)).collect::<io::Result<Vec<_>>>()?;
        let pointers = strings.iter().map(|string| string.as_ptr()).chain([ptr::null()]).collect();
        Ok(StringArray { pointers, _strings: strings })
    }
}

impl Command {
    /// A command for `program`, which is looked for in `PATH` if it has no slash.
    pub fn new<S: AsRef<OsStr>>(program: S) -> Command {
        Command {
            program: program.as_ref().to_os_string(),
            arg0: None,
            arguments: Vec::new(),
            variables: BTreeMap::new(),
            inherits_variables: true,
            directory: None,
            streams: [None, None, None],
            group: None,
        }
    }

    /// Adds an argument, which no shell looks at.
    pub fn arg<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command {
        self.arguments.push(arg.as_ref().to_os_string());
        self
    }

    /// Adds several arguments.
    pub fn args<I: IntoIterator<Item = S>, S: AsRef<OsStr>>(&mut self, args: I) -> &mut Command {
        args.into_iter().fold(self, Command::arg)
    }

    /// Sets an environment variable for the child.
    pub fn env<K: AsRef<OsStr>, V: AsRef<OsStr>>(&mut self, key: K, val: V) -> &mut Command {
        self.variables.insert(key.as_ref().to_os_string(), Some(val.as_ref().to_os_string()));
        self
    }

    /// Sets several environment variables for the child.
    pub fn envs<I: IntoIterator<Item = (K, V)>, K: AsRef<OsStr>, V: AsRef<OsStr>>(&mut self, vars: I) -> &mut Command {
        vars.into_iter().fold(self, |command, (key, value)| command.env(key, value))
    }

    /// Keeps an environment variable from the child.
    pub fn env_remove<K: AsRef<OsStr>>(&mut self, key: K) -> &mut Command {
        if self.inherits_variables {
            self.variables.insert(key.as_ref().to_os_string(), None);
        } else {
            self.variables.remove(key.as_ref());
        }
        self
    }

    /// Keeps every environment variable from the child, but those that are set later.
    pub fn env_clear(&mut self) -> &mut Command {
        self.inherits_variables = false;
        self.variables.clear();
        self
    }

    /// Sets the child's working folder.
    pub fn current_dir<P: AsRef<Path>>(&mut self, dir: P) -> &mut Command {
        self.directory = Some(dir.as_ref().to_path_buf());
        self
    }

    /// Connects the child's standard input.
    pub fn stdin<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command {
        self.streams[0] = Some(cfg.into());
        self
    }

    /// Connects the child's standard output.
    pub fn stdout<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command {
        self.streams[1] = Some(cfg.into());
        self
    }

    /// Connects the child's standard error.
    pub fn stderr<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command {
        self.streams[2] = Some(cfg.into());
        self
    }

    /// Starts the process.
    pub fn spawn(&mut self) -> io::Result<Child> {
        self.start([Stdio::inherit(), Stdio::inherit(), Stdio::inherit()])
    }

    /// Runs the process to its end, and gathers what it writes.
    pub fn output(&mut self) -> io::Result<Output> {
        self.start([Stdio::null(), Stdio::piped(), Stdio::piped()])?.wait_with_output()
    }

    /// Runs the process to its end.
    pub fn status(&mut self) -> io::Result<ExitStatus> {
        self.spawn()?.wait()
    }

    /// The program.
    pub fn get_program(&self) -> &OsStr {
        &self.program
    }

    /// The arguments.
    pub fn get_args(&self) -> CommandArgs<'_> {
        CommandArgs { inner: self.arguments.iter() }
    }

    /// The environment variables that were set or removed.
    pub fn get_envs(&self) -> CommandEnvs<'_> {
        CommandEnvs { inner: self.variables.iter() }
    }

    /// The working folder, if one was set.
    pub fn get_current_dir(&self) -> Option<&Path> {
        self.directory.as_deref()
    }

    fn environment(&self) -> BTreeMap<OsString, OsString> {
        let mut all: BTreeMap<_, _> = env::vars_os().filter(|_| self.inherits_variables).collect();
        for (key, value) in &self.variables {
            match value {
                Some(value) => all.insert(key.clone(), value.clone()),
                None => all.remove(key),
            };
        }
        all
    }

    /// The program's file, by the `PATH` that the child will have.
    fn locate(&self, environment: &BTreeMap<OsString, OsString>) -> PathBuf {
        use crate::os::unix::fs::PermissionsExt;

        let is_executable =
            |path: &PathBuf| path.metadata().is_ok_and(|m| m.is_file() && m.permissions().mode() & 0o111 != 0);
        let search = environment.get(OsStr::new("PATH")).map_or(OsStr::new("/bin:/usr/bin"), |path| path);
        if self.program.bytes.contains(&b'/') {
            return PathBuf::from(&self.program);
        }
        // No file has the empty name, so the system reports that it is missing.
        env::split_paths(search).map(|folder| folder.join(&self.program)).find(is_executable).unwrap_or_default()
    }

    fn start(&self, defaults: [Stdio; 3]) -> io::Result<Child> {
        let environment = self.environment();
        let name = self.arg0.as_ref().unwrap_or(&self.program);
        let argv = StringArray::new([name].into_iter().chain(&self.arguments).map(|text| text.bytes.to_vec()))?;
        let envp = StringArray::new(environment.iter().map(|(key, value)| [&key.bytes, &value.bytes].join(&b'=')))?;
        let program = self.locate(&environment).terminated()?;
        let directory = self.directory.as_ref().map(|path| c_string(&path.as_os_str().bytes)).transpose()?;
        let wire = |stream: usize| self.streams[stream].as_ref().unwrap_or(&defaults[stream]).wire(stream as i32);
        let (stdin, stdout, stderr) = (wire(0)?, wire(1)?, wire(2)?);
        let ends = [stdin.child_end, stdout.child_end, stderr.child_end];
        let pid = sys::check(unsafe {
            services::os_spawn(
                program.as_ptr(),
                argv.pointers.as_ptr(),
                envp.pointers.as_ptr(),
                sys::pointer_or_null(&directory),
                ends.as_ptr(),
                self.group.unwrap_or(-1),
            )
        })?;
        Ok(Child {
            pid: pid as i32,
            status: None,
            stdin: stdin.parent_end.map(ChildStdin),
            stdout: stdout.parent_end.map(ChildStdout),
            stderr: stderr.parent_end.map(ChildStderr),
        })
    }
}

/// Reads like a line for a shell.
impl fmt::Debug for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(directory) = &self.directory {
            write!(f, "cd {directory:?} && ")?;
        }
        if !self.inherits_variables {
            f.write_str("env -i ")?;
        } else if self.variables.values().any(Option::is_none) {
            f.write_str("env ")?;
        }
        for (key, _) in self.get_envs().filter(|(_, value)| value.is_none()) {
            write!(f, "-u {} ", key.display())?;
        }
        for (key, value) in self.get_envs() {
            if let Some(value) = value {
                write!(f, "{}={value:?} ", key.display())?;
            }
        }
        match &self.arg0 {
            Some(name) => write!(f, "[{:?}] {name:?}", self.program)?,
            None => write!(f, "{:?}", self.program)?,
        }
        self.arguments.iter().try_for_each(|argument| write!(f, " {argument:?}"))
    }
}

/// An iterator over the arguments of a `Command`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct CommandArgs<'a> {
    inner: slice::Iter<'a, OsString>,
}

impl fmt::Debug for CommandArgs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CommandArgs").field("inner", &self.inner.as_slice()).finish()
    }
}

/// An iterator over the changes that a `Command` makes to the environment.
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct CommandEnvs<'a> {
    inner: btree_map::Iter<'a, OsString, Option<OsString>>,
}

projecting_iterator!(['a] CommandArgs<'a>, &'a OsStr, |argument| argument.as_os_str(), with ExactSize);
projecting_iterator! {
    ['a] CommandEnvs<'a>, (&'a OsStr, Option<&'a OsStr>), |pair| (pair.0.as_os_str(), pair.1.as_deref()), with ExactSize
}
