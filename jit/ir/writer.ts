// The text of one LLVM function. Values are numbered rather than named, which LLVM reads and inlines faster.
export class Writer {
  /** The block being written, or nothing once it has its terminator. */
  current: string | undefined = 'start';
  private allocas = '';
  private code = '';
  private values = 0;
  private names = 0;

  /** Adds an instruction that has a result. */
  value(instruction: string): string {
    const name = `%${this.values++}`;
    this.code += `  ${name} = ${instruction}\n`;
    return name;
  }

  effect(instruction: string): void {
    this.code += `  ${instruction}\n`;
  }

  end(terminator: string): void {
    this.effect(terminator);
    this.current = undefined;
  }

  /** Does nothing where control cannot arrive. */
  jump(label: string): void {
    if (this.current) this.end(`br label %${label}`);
  }

  newLabel(): string {
    return `b${this.names++}`;
  }

  /** Control falls into the new block. */
  begin(label: string): void {
    this.jump(label);
    this.code += `${label}:\n`;
    this.current = label;
  }

  alloca(type: string, align?: number): string {
    const name = `%s${this.names++}`;
    this.allocas += `  ${name} = alloca ${type}${align ? `, align ${align}` : ''}\n`;
    return name;
  }

  allocaBytes({ size, align }: { readonly size: number; readonly align: number }): string {
    return this.alloca(`[${size} x i8]`, align);
  }

  at(pointer: string, offset: number): string {
    return offset === 0 ? pointer : this.value(`getelementptr inbounds i8, ptr ${pointer}, i32 ${offset}`);
  }

  define(header: string): string {
    return `define ${header} {\nstart:\n${this.allocas}${this.code}}\n`;
  }
}
