// Well-typed expressions. Their parts are written in the order in which they run, which keeps `Scope` true.

export const INTEGERS = ['u8', 'i8', 'u16', 'i16', 'u32', 'i32', 'u64', 'i64', 'u128', 'i128'];
export const OWNERS = {
  Noisy: [],
  'Option<Noisy>': [],
  '(Noisy, Noisy)': ['.0', '.1'],
  'Box<(Noisy, Noisy)>': ['.0', '.1'],
};

function literal(w, type) {
  const bits = Number(type.slice(1));
  const edge = `(${type}::MAX >> ${w.below(bits)})`;
  return w.pick([`${w.below(9)}${type}`, `${w.below(100)}${type}`, edge, `(!${edge})`, `${type}::MIN`]);
}

function variable(w, type) {
  const { place } = w.pick(w.scope.values.filter((value) => INTEGERS.includes(value.type))) ?? {};
  return place ? `(${place} as ${type})` : literal(w, type);
}

function integer(w, type) {
  const same = () => expression(w, type);
  const any = () => expression(w, w.pick(INTEGERS));
  const float = () => `(${any()} as ${w.pick(['f32', 'f64'])} / 3.0)`;
  return w.choose(
    () => `${same()}.${w.pick(['wrapping', 'saturating'])}_${w.pick(['add', 'sub', 'mul'])}(${same()})`,
    () => `(${same()} ${w.pick(['&', '|', '^', '^', '^', '+'])} ${same()})`,
    () => `((${same()} >> 5) ${w.pick(['+', '-', '*'])} ${w.below(9)})`,
    () => `(${same()} ${w.pick(['/', '%'])} (${same()} | ${w.pick([1, 1, 1, 2, 0])}))`,
    () => `(${same()} ${w.pick(['<<', '>>'])} (${any()} & ${w.pick([7, 7, Number(type.slice(1)) - 1, 15])}))`,
    () => `${same()}.${w.pick(['rotate_left', 'wrapping_shr', 'wrapping_shl'])}(${expression(w, 'u32')})`,
    () => `${same()}.checked_${w.pick(['add', 'sub', 'mul', 'div', 'rem'])}(${same()}).unwrap_or(${same()})`,
    () => `(${same()}.${w.pick(['count_ones', 'leading_zeros', 'trailing_zeros', 'swap_bytes'])}() as ${type})`,
    () => `(${any()} as ${type})`,
    () => `(${float()} as ${type})`,
    () => `(${expression(w, 'bool')} as ${type})`,
    () => `(${same()}.cmp(&${same()}) as ${type})`,
    () => `(${expression(w, 'Noisy')}.into_id() as ${type})`,
    () => `(make(${w.newId()}).id() as ${type})`,
    () => `(table[(${any()} & ${w.pick([3, 3, 3, 3, 3, 4])}) as usize] as ${type})`,
    () => `(${expression(w, 'Record')}.${w.pick(['small', 'wide', 'maybe.unwrap_or(7)'])} as ${type})`,
    () => `(${expression(w, 'Option<Noisy>')}${w.pick(['?.into_id()', '.map_or(1, Noisy::into_id)'])} as ${type})`,
    () => `(|n: ${type}| n ^ ${variable(w, type)})(${literal(w, type)})`,
  );
}

function condition(w) {
  const type = w.pick([...INTEGERS, 'Record']);
  const lazily = () => w.scope.alternatives(() => expression(w, 'bool'), String)[0];
  return w.choose(
    () => `(${expression(w, type)} ${w.pick(['<', '<=', '==', '!=', '>', '>='])} ${expression(w, type)})`,
    () => `(${variable(w, 'u8')} % 2 == 0)`,
    () => `(${expression(w, 'bool')} ${w.pick(['&&', '||'])} ${lazily()})`,
    () => `(!${expression(w, 'bool')})`,
  );
}

function movedOut(w, type) {
  const { scope } = w;
  const movable = scope.owners.filter((owner) => !scope.kept.has(owner));
  const part = type === 'Noisy' && w.pick(movable.flatMap(({ parts }) => parts).filter((at) => scope.held.has(at)));
  const whole = w.pick(movable.filter((owner) => owner.type === type && scope.isWhole(owner)));
  if (whole && (!part || w.chance(2))) scope.release(whole);
  else return part && scope.held.delete(part) ? part : undefined;
  return whole.name;
}

const BUILDERS = {
  bool: condition,
  Noisy: (w) => `make(${w.newId()})`,
  'Option<Noisy>': (w) => (w.chance(5) ? 'None::<Noisy>' : `Some(${expression(w, 'Noisy')})`),
  '(Noisy, Noisy)': (w) => `(${expression(w, 'Noisy')}, ${expression(w, 'Noisy')})`,
  'Box<(Noisy, Noisy)>': (w) => `Box::new(${expression(w, '(Noisy, Noisy)')})`,
  Record: (w) =>
    w.choose(
      () => `bumped(${expression(w, 'Record')})`,
      () => `(Record { wide: ${expression(w, 'i64')}, ..${expression(w, 'Record')} })`,
      () => `(Record { maybe: ${expression(w, 'u16')}.checked_sub(9), small: ${expression(w, 'u8')}, wide: 1 })`,
    ),
};

function leaf(w, type) {
  if (INTEGERS.includes(type)) return w.chance(4) ? literal(w, type) : variable(w, type);
  if (type === 'bool') return `(${variable(w, 'u8')} & 2 == 0)`;
  if (type === 'Record') return `({ ${w.pick(w.scope.values.filter((value) => value.type === type)).place} })`;
  return movedOut(w, type) ?? BUILDERS[type](w);
}

/** The forms that any type can take. */
function controlled(w, type) {
  const { scope } = w;
  const same = () => expression(w, type);
  return w.choose(
    () => {
      const test = expression(w, 'bool');
      const [then, otherwise] = scope.alternatives(same, same);
      return `(if ${test} { ${then} } else { ${otherwise} })`;
    },
    () => {
      const subject = expression(w, 'u8');
      const [first, second, third, rest] = scope.alternatives(same, same, same, same);
      return `(match ${subject} % 8 { 0 | 5 => ${first}, 1 => ${second}, 2..=3 => ${third}, _ => ${rest} })`;
    },
    () => `pick(${expression(w, 'bool')}, ${same()}, ${same()})`,
    () => scope.nested(() => `({ ${w.statement()} ${same()} })`),
    () => {
      const value = same();
      const { place } = w.pick(scope.values.filter((each) => each.type === type)) ?? {};
      return place ? `exchange(${value}, &mut ${place})` : value;
    },
  );
}

export function expression(w, type) {
  if (w.isDeep()) return leaf(w, type);
  return w.deeper(() => (w.chance(4) ? controlled(w, type) : (BUILDERS[type] ?? integer)(w, type)));
}
