// `rsi test`, and Cargo packages.
import { describe, test } from 'vitest';
import { rsiWith } from './support/rsi';

const TESTS = `
#[test] fn passes() { println!("unseen"); }
#[test] #[ignore = "slow"] fn slow() {}
#[test] #[should_panic(expected = "zero")] fn refuses() { panic!("by zero") }
mod broken {
    #[test] fn fails() { println!("seen"); assert_eq!(1, 2); }
    #[test] #[should_panic] fn stays_calm() {}
    #[test] fn returns() -> Result<(), String> { Err("no".into()) }
}`;

const steady = (text) => text.replace(/\d+\.\d\ds/g, 'T').replace(/' \(\d+\)/g, "'");

describe.concurrent('a file', () => {
  test('is reported as libtest does', async ({ expect }) => {
    const { exit, stdout } = await rsiWith({ 'lib.rs': TESTS }, ['test', 'lib.rs']);
    expect(exit).toBe(101);
    expect(steady(stdout)).toBe(`
running 6 tests
test broken::fails ... FAILED
test broken::returns ... FAILED
test broken::stays_calm - should panic ... FAILED
test passes ... ok
test refuses - should panic ... ok
test slow ... ignored, slow

failures:

---- broken::fails stdout ----
seen

thread 'broken::fails' panicked at lib.rs:6:44:
assertion \`left == right\` failed
  left: 1
 right: 2
note: run with \`RUST_BACKTRACE=1\` environment variable to display a backtrace

---- broken::returns stdout ----
Error: "no"

---- broken::stays_calm stdout ----
note: test did not panic as expected at lib.rs:7:32

failures:
    broken::fails
    broken::returns
    broken::stays_calm

test result: FAILED. 2 passed; 3 failed; 1 ignored; 0 measured; 0 filtered out; finished in T

`);
  });

  test.for([
    [['pass', '--nocapture'], 'test passes ... unseen\nok\n'],
    [['--ignored'], '1 passed; 0 failed; 0 ignored; 0 measured; 5 filtered out'],
    [['--include-ignored', '--skip', 'broken'], '3 passed; 0 failed; 0 ignored; 0 measured; 3 filtered out'],
    [['--exact', 'pass'], 'running 0 tests'],
  ])('takes %s', async ([args, expected], { expect }) => {
    const result = await rsiWith({ 'lib.rs': TESTS }, ['test', 'lib.rs', '--', ...args]);
    expect(result).toMatchObject({ exit: 0, stdout: expect.stringContaining(expected) });
  });
});

describe.concurrent('a package', () => {
  const manifest = (name, rest = '') => `[package]\nname = "${name}"\nversion = "1.2.3"\nedition = "2024"\n${rest}`;
  const files = {
    'Cargo.toml': manifest('my-app', '[dependencies]\nunits = { path = "units", features = ["metric"] }'),
    'src/main.rs':
      'fn main() { println!("{} {} {:?}", env!("CARGO_PKG_VERSION"), my_app::mile(), std::env::args().nth(1)); }',
    'src/lib.rs': 'pub fn mile() -> u32 { units::MILE } #[test] fn inside() { assert!(mile() > 0); }',
    'tests/outside.rs': '#[test] fn outside() { assert_eq!(my_app::mile(), units::MILE); }',
    'units/Cargo.toml': manifest('units', '[features]\nmetric = []'),
    'units/src/lib.rs': 'pub const MILE: u32 = if cfg!(feature = "metric") { 1609 } else { 1760 };',
  };

  test('runs with its library and path dependencies', async ({ expect }) => {
    expect(await rsiWith(files, ['run', '--', '-x'])).toEqual({
      exit: 0,
      stdout: '1.2.3 1609 Some("-x")\n',
      stderr: '',
    });
  });

  test('has its unit and integration tests run', async ({ expect }) => {
    const { exit, stdout } = await rsiWith(files, ['test']);
    expect([exit, stdout.match(/^test \w+ \.\.\. ok/gm)]).toEqual([0, ['test inside ... ok', 'test outside ... ok']]);
  });

  test.for([
    ['a registry crate', { 'Cargo.toml': manifest('a', '[dependencies]\nrand = "0.8"') }, 3, '`rand`'],
    ['a build script', { 'Cargo.toml': manifest('a'), 'build.rs': '' }, 3, 'build scripts'],
    [
      'a path to its executable',
      { 'Cargo.toml': manifest('a'), 'src/main.rs': 'fn main() { env!("CARGO_BIN_EXE_a"); }' },
      3,
      '`CARGO_BIN_EXE_a`',
    ],
    ['a procedural macro', { 'Cargo.toml': manifest('a', '[lib]\nproc-macro = true') }, 3, 'procedural macros'],
    ['a broken manifest', { 'Cargo.toml': '[package' }, 1, "couldn't read `Cargo.toml`"],
    [
      'a cycle',
      { ...files, 'units/Cargo.toml': `${files['units/Cargo.toml']}\n[dependencies]\nmy-app.path = ".."` },
      1,
      'depends on itself',
    ],
  ])('with %s is refused', async ([, broken, exit, message], { expect }) => {
    expect(await rsiWith(broken, ['run'])).toMatchObject({ exit, stderr: expect.stringContaining(message) });
  });
});

describe.concurrent('a workspace', () => {
  const member = (name, rest) => `[package]\nname = "${name}"\nedition.workspace = true\n${rest}`;
  const files = {
    'Cargo.toml': `
      [workspace]
      members = ["crates/*"]
      package.edition = "2021"
      dependencies.sums = { path = "crates/sums", features = ["two"] }
      [profile.dev]
      overflow-checks = false`,
    'crates/app/Cargo.toml': member(
      'app',
      `[target.'cfg(all(unix, not(target_os = "ios")))'.dependencies]
      sums = { workspace = true, features = ["three"] }
      [target.'cfg(windows)'.dependencies]
      winapi = "0.3"
      [features]
      extra = []
      [[bin]]
      name = "tool"
      path = "tool.rs"
      required-features = ["extra"]`,
    ),
    'crates/app/src/main.rs':
      'fn main() { println!("{} {} {}", sums::add(200, 100), sums::BOTH, cfg!(debug_assertions)); }',
    'crates/app/tool.rs': 'fn main() { println!("{}", env!("CARGO_BIN_NAME")); }',
    'crates/app/tests/data.rs': '#[test] fn reads() { assert!(std::fs::exists("tool.rs").unwrap()); }',
    'crates/sums/Cargo.toml': member('sums', '[features]\ntwo = []\nthree = []'),
    'crates/sums/src/lib.rs': `//! \`\`\`
//! # use sums::add;
//! assert_eq!(add("1".parse()?, 2), 3);
//! # Ok::<(), std::num::ParseIntError>(())
//! \`\`\`
pub const BOTH: bool = cfg!(all(feature = "two", feature = "three"));
/// \`\`\`compile_fail
/// sums::add(1);
/// \`\`\`
/// \`\`\`text
/// not Rust
/// \`\`\`
/// \`\`\`
/// assert!(sums::add(1, 1) == 3);
/// \`\`\`
pub fn add(a: u8, b: u8) -> u8 { a + b }`,
  };

  test.for([
    [['run', '--bin', 'app'], 0, '44 true true\n'],
    [['run', '-p', 'app', '--all-features', '--bin', 'tool'], 0, 'tool\n'],
    [['run', '--bin', 'tool'], 1, '`--features extra`'],
    [['test', '-p', 'lost'], 1, 'only `app`, `sums`'],
  ])('takes %s', async ([args, exit, text], { expect }) => {
    const result = await rsiWith(files, args);
    expect([result.exit, result.stdout + result.stderr]).toEqual([exit, expect.stringContaining(text)]);
  });

  test("has each member's tests and documentation run in its folder", async ({ expect }) => {
    const { exit, stdout } = await rsiWith(files, ['test']);
    expect([exit, ...stdout.match(/^test .* \.\.\. \w+|panicked at .*/gm)]).toEqual([
      101,
      'test reads ... ok',
      'test src/lib.rs - (line 1) ... ok',
      'test src/lib.rs - add (line 13) ... FAILED',
      'test src/lib.rs - add (line 7) - compile fail ... ok',
      expect.stringContaining('panicked at src/lib.rs:14:'),
    ]);
  });
});
