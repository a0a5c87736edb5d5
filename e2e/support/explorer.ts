import { readFileSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';

export class Explorer {
  constructor(readonly page: Page) {}

  get box() {
    return this.page.getByRole('textbox', { name: 'Expression' });
  }

  get table() {
    return this.page.getByRole('grid', { name: /^Truth table/ });
  }

  get map() {
    return this.page.getByRole('grid', { name: /^Karnaugh map/ });
  }

  result(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true }).first();
  }

  cell(row: number, output = 0) {
    return this.table.locator(`[data-row="${row}"]`).getByRole('gridcell').nth(output);
  }

  async type(text: string) {
    await this.box.fill(text);
    await expect(this.page.locator('#reading')).toHaveAttribute('aria-busy', 'false');
  }

  get view() {
    return this.page.locator('[data-view]').first();
  }

  figure(name: string) {
    return this.page.locator(`[data-figure="${name}"]`);
  }

  async tab(name: string, part?: string) {
    await this.page.getByRole('tab', { name, exact: true }).click();
    await this.view.locator('> *').first().waitFor({ state: 'attached' });
    if (part) await this.button(part).click();
  }

  /** Waits until nothing is being computed. */
  async settled(timeout = 30_000) {
    const isCalm = async () => {
      for (let frame = 0; frame < 4; frame++) {
        if (document.querySelector('[aria-busy=true], .late')) return false;
        await new Promise(requestAnimationFrame);
      }
      return true;
    };
    await expect.poll(() => this.page.evaluate(isCalm), { timeout, intervals: [20] }).toBe(true);
  }

  /** The text of the file that an action downloads. */
  async download(action: () => Promise<void>) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return readFileSync(await file.path(), 'utf8');
  }

  async choose(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).first().click();
  }

  async open(name: string, content: string | Buffer) {
    const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
    await this.page.getByTestId('open-file').setInputFiles(file);
  }

  async expectDnf(text: string) {
    const formula = this.result('Minimal DNF').locator('[aria-busy=false] [data-copy]').first();
    await expect(formula).toHaveAttribute('data-copy', text);
  }

  async expectLit(where: string, rows: number[]) {
    const lit = this.page.locator(`${where} [data-row][data-lit]`);
    const read = () => lit.evaluateAll((all) => all.map((one) => Number(one.dataset.row)));
    await expect.poll(async () => (await read()).sort((a, b) => a - b)).toEqual(rows);
  }

  async link() {
    await this.button('Share').click();
    const field = this.page.getByRole('textbox', { name: 'Link', exact: true });
    await expect(field).toHaveValue(/#d=/);
    const link = await field.inputValue();
    await this.page.keyboard.press('Escape');
    return link;
  }

  async autosaved(text: string) {
    const read = () => this.page.evaluate(() => localStorage['boolean-explorer:autosave'] ?? '');
    await expect.poll(read).toContain(text);
  }
}

/** The page, opened. Any error in its console fails the test. */
export const test = base.extend<{ app: Explorer }>({
  app: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto('');
    const app = new Explorer(page);
    await app.box.waitFor();
    await use(app);
    expect(errors).toEqual([]);
  },
});

export { expect };
