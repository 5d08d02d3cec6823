//! Logging, filtered by `RUST_LOG=level,path=level/substring`.

pub use crate::{__log as log, __log_debug as debug, __log_enabled as log_enabled};
pub use crate::{__log_error as error, __log_info as info, __log_warn as warn};

use crate::cell::Cell;
use crate::sync::LazyLock;
use crate::{env, fmt};

pub const MAX_LOG_LEVEL: u32 = 255;
pub const DEBUG: u32 = 4;
pub const INFO: u32 = 3;
pub const WARN: u32 = 2;
pub const ERROR: u32 = 1;

const LEVEL_NAMES: [&str; 4] = ["ERROR", "WARN", "INFO", "DEBUG"];

/// Takes the records of one thread.
pub trait Logger {
    fn log(&mut self, record: &LogRecord<'_>);
}

/// How much a record matters; 1 is the most.
#[derive(Copy, Clone, PartialEq, PartialOrd, Debug)]
pub struct LogLevel(pub u32);

impl fmt::Display for LogLevel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match LEVEL_NAMES.get((self.0 as usize).wrapping_sub(1)) {
            Some(name) => f.pad(name),
            None => fmt::Display::fmt(&self.0, f),
        }
    }
}

/// One message, and where it came from.
#[derive(Debug)]
pub struct LogRecord<'a> {
    pub module_path: &'a str,
    pub level: LogLevel,
    pub args: fmt::Arguments<'a>,
    pub file: &'a str,
    pub line: usize,
}

struct Settings {
    /// The start of a module's path and its level, the longest last.
    levels: Vec<(String, u32)>,
    required_text: String,
}

static SETTINGS: LazyLock<Settings> = LazyLock::new(|| {
    let setting = env::var("RUST_LOG").unwrap_or_default();
    let (directives, required_text) = setting.split_once('/').unwrap_or((setting.as_str(), ""));
    let mut levels: Vec<_> = directives.split(',').map(str::trim).filter_map(directive).collect();
    if levels.is_empty() {
        levels.push((String::new(), ERROR));
    }
    levels.sort_by_key(|(path, _)| path.len());
    Settings { levels, required_text: required_text.to_string() }
});

fn level(text: &str) -> Option<u32> {
    let by_name = LEVEL_NAMES.iter().position(|name| name.eq_ignore_ascii_case(text)).map(|index| index as u32 + 1);
    by_name.or(text.parse().ok()).map(|level| level.min(MAX_LOG_LEVEL))
}

fn directive(text: &str) -> Option<(String, u32)> {
    let (path, level) = match text.split_once('=') {
        None if text.is_empty() => return None,
        None => level(text).map_or((text, MAX_LOG_LEVEL), |level| ("", level)),
        Some((path, "")) => (path, MAX_LOG_LEVEL),
        Some((path, name)) => match level(name) {
            Some(level) => (path, level),
            None => {
                println!("warning: invalid logging spec '{name}', ignoring it");
                return None;
            }
        },
    };
    Some((path.to_string(), level))
}

/// The highest level that any module logs at.
pub fn log_level() -> u32 {
    SETTINGS.levels.iter().map(|(_, level)| *level).max().unwrap_or(ERROR)
}

/// Whether a module logs at this level.
pub fn mod_enabled(level: u32, module: &str) -> bool {
    SETTINGS.levels.iter().rfind(|(path, _)| module.starts_with(path.as_str())).is_some_and(|(_, most)| level <= *most)
}

thread_local!(static LOGGER: Cell<Option<Box<dyn Logger + Send>>> = Cell::new(None));

/// Sends this thread's records to `logger`, and gives the one that got them before.
pub fn set_logger(logger: Box<dyn Logger + Send>) -> Option<Box<dyn Logger + Send>> {
    LOGGER.replace(Some(logger))
}

#[doc(hidden)]
pub fn emit(record: &LogRecord<'_>) {
    if !SETTINGS.required_text.is_empty() && !fmt::format(record.args).contains(SETTINGS.required_text.as_str()) {
        return;
    }
    match LOGGER.take() {
        Some(mut logger) => {
            logger.log(record);
            set_logger(logger);
        }
        None => eprintln!("{}:{}: {}", record.level, record.module_path, record.args),
    }
}

/// Whether this module logs at the level.
#[macro_export]
macro_rules! __log_enabled {
    ($level:expr) => {{
        let level: u32 = $level;
        (level != $crate::alpha::crates::log::DEBUG || $crate::cfg!(not(ndebug)))
            && $crate::alpha::crates::log::mod_enabled(level, $crate::module_path!())
    }};
}

/// Logs a formatted message at a level.
#[macro_export]
macro_rules! __log {
    ($level:expr, $($arg:tt)+) => {{
        let level: u32 = $level;
        if $crate::__log_enabled!(level) {
            $crate::alpha::crates::log::emit(&$crate::alpha::crates::log::LogRecord {
                module_path: $crate::module_path!(),
                level: $crate::alpha::crates::log::LogLevel(level),
                args: $crate::format_args!($($arg)+),
                file: $crate::file!(),
                line: $crate::line!() as usize,
            })
        }
    }};
}

/// Logs at the level `ERROR`.
#[macro_export]
macro_rules! __log_error {
    ($($arg:tt)*) => { $crate::__log!($crate::alpha::crates::log::ERROR, $($arg)*) };
}

/// Logs at the level `WARN`.
#[macro_export]
macro_rules! __log_warn {
    ($($arg:tt)*) => { $crate::__log!($crate::alpha::crates::log::WARN, $($arg)*) };
}

/// Logs at the level `INFO`.
#[macro_export]
macro_rules! __log_info {
    ($($arg:tt)*) => { $crate::__log!($crate::alpha::crates::log::INFO, $($arg)*) };
}

/// Logs at the level `DEBUG`, unless `ndebug` is set.
#[macro_export]
macro_rules! __log_debug {
    ($($arg:tt)*) => { $crate::__log!($crate::alpha::crates::log::DEBUG, $($arg)*) };
}
