import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, windowTest } from './harness';
import { expectInPdf } from './pdf';
import { enter, field, messageField, sections, verdict } from './screens';

windowTest('browser', 'the example is edited, undone, reloaded and printed', async ({ start, folder }) => {
  const { page, command, quit } = await start();
  await page.getByRole('button', { name: /Open the example/ }).click();
  await sections(page).first().click();
  const published = await verdict(page);

  await enter(page, 'Service', { 'Service life': '5000' });
  const edited = await verdict(page, published);
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await verdict(page, edited)).toBe(published);
  await command('redo');
  expect(await verdict(page, published)).toBe(edited);

  await page.reload();
  await sections(page).first().click();
  expect(await verdict(page)).toBe(edited);

  await command('saveReport', 'Orlik');
  await expect(messageField(page)).toContainText(`Saved ${join(folder, 'Orlik.pdf')}`);
  await expectInPdf(join(folder, 'Orlik.pdf'), 'Canopy longeron', 'Wing spar cap');
  await quit();
  expect(readdirSync(folder).sort()).toEqual(['Orlik-example.longeron', 'Orlik.pdf']);
});

windowTest('browser', 'a second tab takes over, and a stopped host is noticed', async ({ start }) => {
  const { page, command, openTab, server } = await start();
  await command('openExample');
  await sections(page).first().click();
  await enter(page, 'Service', { 'Service life': '5000' });

  const tab = await openTab();
  await expect(messageField(page)).toContainText('now open in another tab');
  await sections(tab).first().click();
  await expect(await field(tab, 'Service', 'Service life')).toHaveValue('5000');

  expect(await server.stop('SIGINT')).toBe(0);
  await expect(tab.getByRole('alert').filter({ hasText: 'lost its connection' })).toBeVisible();
});

windowTest('browser', 'an edit made while the link is down is saved when it is back', async ({ start }) => {
  const { page, command } = await start();
  let isDown = false;
  const sockets: { close(): Promise<void> }[] = [];
  await page.routeWebSocket(/link/, (socket) => {
    if (isDown) return socket.close();
    sockets.push(socket, socket.connectToServer());
  });
  await page.reload();
  await command('openExample');
  await sections(page).first().click();
  await verdict(page);

  isDown = true;
  await Promise.all(sockets.map((socket) => socket.close()));
  await enter(page, 'Service', { 'Service life': '5000' });
  const status = page.getByRole('status', { name: 'Save status' });
  await expect(status).toHaveText('not saved');
  isDown = false;
  await expect(status).toHaveText(/^saved/);

  await page.reload();
  await sections(page).first().click();
  await expect(await field(page, 'Service', 'Service life')).toHaveValue('5000');
});
