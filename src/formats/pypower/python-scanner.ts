import { errorAtLine, Scanner } from '../matpower/scanner';

const QUOTED =
  /"""[^]*?"""|'''[^]*?'''|"(?!"")[^"\n\\]*(?:\\.[^"\n\\]*)*"|'(?!'')[^'\n\\]*(?:\\.[^'\n\\]*)*'/y;

/** Python's comments and quotes. Inside brackets, a line end is a space. */
export class PythonScanner extends Scanner {
  private openBrackets = 0;

  /** Whether the present name is followed by `=`. */
  get namesArgument(): boolean {
    return /^\s*=(?!=)/.test(this.source.slice(this.at, this.at + 100));
  }

  override advance(): void {
    if (this.has('symbol'))
      this.openBrackets += Number('([{'.includes(this.text)) - Number(')]}'.includes(this.text));
    super.advance();
  }

  /** Past the letter before a raw or Unicode text. */
  protected override skipBlanks(): void {
    super.skipBlanks();
    if (/^[ru]['"]/i.test(this.source.slice(this.at, this.at + 2))) this.at++;
  }

  protected override transposes(): boolean {
    return false;
  }

  protected override takeQuoted(quote: string): void {
    QUOTED.lastIndex = this.at;
    const [whole] = QUOTED.exec(this.source) ?? [];
    if (!whole) throw errorAtLine(this.line, { code: 'case-quote-unclosed' });
    const marks = whole.startsWith(quote.repeat(3)) ? 3 : 1;
    this.kind = 'text';
    this.text = whole.slice(marks, -marks).replace(/\\(['"\\])/g, '$1');
    this.at += whole.length;
    this.nextLine += whole.split('\n').length - 1;
  }

  protected override skipBlanksAndComments(): void {
    for (;;) {
      this.skipBlanks();
      const first = this.source[this.at];
      if (first === '#') this.at = this.endOfLine();
      else if (first === '\\' || (first === '\n' && this.openBrackets > 0)) this.skipLine();
      else return;
    }
  }
}
