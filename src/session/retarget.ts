// A session's items, compiled again for another target: `cfg`, layouts and constants all depend on it.
import type { SourceFile } from '../diagnostics/source-map';
import type { Target } from '../lower/lowered';
import { Session } from './session';

/** Takes the items of an input that the first session has accepted, and none of its statements. */
function define(session: Session, { name, text }: SourceFile): void {
  const { sources, diagnostics, options } = session.compilation;
  const input = session.names.resolveInput(sources.add(name, text));
  const replacement = session.redefinitions.begin(input);
  session.checker.checkDefinitions(input);
  const errors = diagnostics.take().filter(({ level }) => level !== 'warning');
  if (errors.length === 0) return replacement.commit();
  replacement.undo();
  input.rollBack();
  session.display.report(errors, sources);
  session.display.note(`${name} is left out, as it does not compile for ${options.target.triple}`);
}

/** Hands `look` a session for the target that has the same items, and no variables. Nothing runs in it. */
export function retargeted<Seen>(session: Session, target: Target, look: (other: Session) => Seen): Seen {
  const { options, host } = session.compilation;
  const other = new Session({ ...options, target, jit: 'off' }, host, session.source, session.display);
  try {
    for (const file of session.transcript.files) define(other, file);
    return look(other);
  } finally {
    other.compilation.stop();
    other.compilation.release();
  }
}
