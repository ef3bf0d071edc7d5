import { runCommand } from './command';
import { buildWeb, WEB_FOLDER } from './web-edition';

runCommand(async () => {
  const [folder = WEB_FOLDER] = process.argv.slice(2);
  await buildWeb(folder);
  console.log(`The web edition is in ${folder}/.`);
});
