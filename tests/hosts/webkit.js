// WebKit, the engine of Safari, through its WebDriver.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { answering, freePort } from '../support/browser.js';
import { installed } from './project.js';

const { Builder } = createRequire(import.meta.url)(installed('selenium-webdriver'));

export async function inWebKit(use) {
  const port = await freePort();
  const options = { stdio: 'ignore', detached: true };
  const server = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], options);
  try {
    const url = `http://127.0.0.1:${port}`;
    await answering(`${url}/status`);
    const capabilities = { browserName: 'MiniBrowser' };
    const driver = await new Builder().usingServer(url).withCapabilities(capabilities).build();
    const until = (script) => driver.wait(() => driver.executeScript(`return ${script}`), 200_000);
    return await use(driver, until).finally(() => driver.quit());
  } finally {
    process.kill(-server.pid);
  }
}
