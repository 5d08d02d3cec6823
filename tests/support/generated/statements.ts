import { expression, INTEGERS, OWNERS } from './expressions';

function declareValue({ scope }, type) {
  const place = scope.newName('v');
  scope.values.push({ place, type });
  return place;
}

function declareOwner({ scope }, type) {
  const name = scope.newName('o');
  const owner = { name, type, parts: OWNERS[type].map((field) => name + field) };
  scope.owners.push(owner);
  scope.hold(owner);
  return owner;
}

function declaration(w) {
  const type = w.pick(w.chance(2) ? Object.keys(OWNERS) : [...INTEGERS, 'Record']);
  const value = expression(w, type);
  return `let mut ${type in OWNERS ? declareOwner(w, type).name : declareValue(w, type)}: ${type} = ${value};`;
}

function assignment(w) {
  const { place, type } = w.pick(w.scope.values);
  const operator = type === 'Record' ? '=' : w.pick(['=', '=', '^=', '|=', '^=', '+=']);
  return `${place} ${operator} ${expression(w, type)};`;
}

function replacement(w) {
  const { scope } = w;
  const owner = w.pick(scope.owners);
  if (!owner) return declaration(w);
  const part = w.chance(2) && w.pick(owner.parts);
  const value = expression(w, part ? 'Noisy' : owner.type);
  if (part && !scope.held.has(owner.name)) return `${value};`;
  if (part) scope.held.add(part);
  else scope.hold(owner);
  return `${part || owner.name} = ${value};`;
}

const block = (w, begin = String) =>
  w.scope.nested(() => `{ ${begin()} ${Array.from({ length: 1 + w.below(3) }, () => w.statement()).join('\n')} }`);

function branch(w) {
  const test = expression(w, 'bool');
  const side = () => block(w);
  return `if ${test} ${w.scope.alternatives(side, side).join(' else ')}`;
}

function destructuring(w) {
  const subject = expression(w, 'Option<Noisy>');
  let bound;
  const [some, none] = w.scope.alternatives(
    () => block(w, () => ((bound = declareOwner(w, 'Noisy').name), '')),
    () => block(w),
  );
  return w.pick([
    `if let Some(mut ${bound}) = ${subject} ${some} else ${none};`,
    `match ${subject} { Some(mut ${bound}) if ${bound}.id() % 3 > 0 => ${some} _ => ${none} };`,
  ]);
}

const ITERATORS = [
  '0..3u32',
  '(1..=4u32).rev().step_by(2)',
  'table.into_iter().filter(|n| n % 2 == 0)',
  '[4u32, 5].iter().zip(1..).map(|(a, b)| a * b)',
  '"aé".chars().map(u32::from).chain(Some(9))',
];

function labelled(w) {
  const { scope } = w;
  const label = { name: scope.newName("'l"), isLoop: !w.chance(4) };
  const spent = scope.owners.filter((owner) => !scope.kept.has(owner) && w.chance(3));
  return scope.labelled(label, spent, () =>
    label.isLoop
      ? `${label.name}: for mut ${declareValue(w, 'u32')} in ${w.pick(ITERATORS)} ${block(w)}`
      : `${label.name}: ${block(w)}`,
  );
}

function exit(w) {
  const label = w.chance(8) ? undefined : w.pick(w.scope.labels);
  if (!label && !w.chance(4)) return report(w);
  const jump = label ? `${label.isLoop && w.chance(2) ? 'continue' : 'break'} ${label.name}` : 'return Some(0)';
  return `if ${expression(w, 'bool')} { ${jump}; }`;
}

const report = (w) => `print!("{:?} ", { ${w.pick(w.scope.values).place} });`;

const discard = (w) => `${expression(w, w.pick(Object.keys(OWNERS)))};`;

export function statement(w) {
  const simple = [declaration, assignment, assignment, replacement, discard, exit, report];
  const forms = w.isDeep() ? simple : [...simple, branch, destructuring, labelled, labelled];
  return w.deeper(() => w.pick(forms)(w));
}
