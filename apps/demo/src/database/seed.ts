import { copyFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Database } from './open-database.ts'

const TAGS = ['Cake', 'Chocolate', 'Fruit', 'Quick', 'Weekend', 'Yeast']

const RECIPES = [
  {
    title: 'Dobos torte',
    summary: 'Six thin sponges, chocolate buttercream between them, and a lid of hard caramel.',
    minutes: 150,
    photo: 'torte.svg',
    tags: ['Cake', 'Chocolate', 'Weekend'],
    steps: [
      'Whisk 6 yolks with 70 g of sugar until pale, and 6 whites with another 70 g until stiff. Fold them together with 120 g of flour.',
      'Spread the batter into six thin rounds, and bake each for 6 minutes at 200 °C.',
      'Beat 250 g of soft butter with 150 g of icing sugar and 200 g of melted dark chocolate.',
      'Stack five sponges with the cream between and around them.',
      'Melt 150 g of sugar to an amber caramel and pour it over the last sponge. Cut it into wedges before it sets, and lay them on top.',
    ],
  },
  {
    title: 'Cardamom buns',
    summary: 'Soft, buttery knots with coarsely crushed cardamom in both dough and filling.',
    minutes: 180,
    photo: 'buns.svg',
    tags: ['Weekend', 'Yeast'],
    steps: [
      'Knead 500 g of flour, 280 ml of milk, 75 g each of butter and sugar, 7 g of dry yeast, salt and a spoon of cardamom. Leave it to double.',
      'Roll it out, spread it with 120 g of butter, 100 g of sugar and more cardamom, and fold it in three.',
      'Cut strips, twist them into knots, and let them rise for 45 minutes.',
      'Bake for 10 minutes at 220 °C.',
    ],
  },
  {
    title: 'Cherry tart',
    summary: 'Sour cherries sunk into almond cream, on a crisp, sweet crust.',
    minutes: 55,
    photo: 'tart.svg',
    tags: ['Fruit', 'Quick'],
    steps: [
      'Line a tin with sweet shortcrust, and bake it blind for 15 minutes at 180 °C.',
      'Beat 100 g each of butter, sugar and ground almonds with 2 eggs, and spread it in the crust.',
      'Press in 300 g of stoned cherries, and bake for 30 minutes more.',
    ],
  },
]

const LIBRARIES = [
  { name: 'Kysely', purpose: 'SQL queries' },
  { name: 'Nodemailer', purpose: 'Mail' },
  { name: 'pino', purpose: 'Logs' },
]

export async function seed(database: Database, photoFolder: string): Promise<void> {
  await database.insertInto('libraries').values(LIBRARIES).execute()
  const allTags = await database
    .insertInto('tags')
    .values(TAGS.map((label) => ({ label })))
    .returningAll()
    .execute()
  for (const { tags, steps, ...recipe } of RECIPES) {
    const { id } = await database.insertInto('recipes').values(recipe).returning('id').executeTakeFirstOrThrow()
    const links = allTags.filter(({ label }) => tags.includes(label)).map((tag) => ({ recipe_id: id, tag_id: tag.id }))
    await database.insertInto('recipe_tags').values(links).execute()
    await database
      .insertInto('steps')
      .values(steps.map((text) => ({ recipe_id: id, text })))
      .execute()
    await copyFile(new URL(`photos/${recipe.photo}`, import.meta.url), join(photoFolder, recipe.photo))
  }
}
