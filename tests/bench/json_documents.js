/** Three seeded documents of about 1 MB each as JSON. Every one has its bulk in `items`. */
import { Random } from "../support/random.js";

const ALPHABETS = [
  "etaoinshrdlucmfwypvbgk",
  "etaoinshrdlucmfwypvbgk",
  "etaoinsrluéèüößçñ",
  "оеаинтсрвлкмдпуя",
  "のにはをたがでてとし日本語東京時間",
];
const ASIDES = ["🌱", "🎉", "—", '"so"', "\n", "https://example.com/a/b?c=d", "#weir", "42%"];

function prose(random, least, most) {
  const alphabet = random.pick(ALPHABETS);
  const word = () => random.chance(0.04) ? random.pick(ASIDES) : random.text(2, 9, alphabet);
  return random.list(least, most, word).join(" ");
}

function textHeavy() {
  const random = new Random(1);
  const post = (index) => ({
    id: 1_700_000_000_000 + index * random.int(1, 9999),
    author: { handle: random.text(4, 14), name: prose(random, 1, 3), bio: prose(random, 0, 20) },
    link: `https://${random.text(4, 10)}.example/${random.text(8, 40)}`,
    text: prose(random, 10, 90),
    tags: random.list(0, 4, () => random.text(3, 10)),
    replyTo: random.chance(0.3) ? random.int(1, 1e9) : null,
  });
  return { query: prose(random, 3, 3), items: random.list(1250, 1250, post), more: true };
}

function keyHeavy() {
  const random = new Random(2);
  const name = () => random.text(2, 8) + random.pick(["", "Id", "Count", "Code", "_at", "Name"]);
  const values = [
    () => random.int(0, 99),
    () => random.int(0, 2e9),
    () => random.chance(0.5),
    () => null,
    () => random.text(2, 12),
    () => random.list(0, 3, () => random.int(0, 1e6)),
  ];
  // Records come in a few dozen shapes, as they do from a real service.
  function shape(depth) {
    const member = () => depth > 0 && random.chance(0.15) ? shape(depth - 1) : random.pick(values);
    const members = random.list(3, 10, () => [name(), member()]);
    return () => Object.fromEntries(members.map(([key, make]) => [key, make()]));
  }
  const shapes = random.list(40, 40, () => shape(2));
  return { version: 3, items: random.list(1900, 1900, () => random.pick(shapes)()), next: null };
}

function floatDense() {
  const random = new Random(3);
  function track(index) {
    const digits = random.pick([4, 6, 7, 17]);
    const degrees = (span) => Number(((random.fraction() - 0.5) * span).toFixed(digits));
    return {
      id: index,
      error: random.fraction() * 10 ** random.int(-12, 2),
      points: random.list(5, 60, () => [degrees(360), degrees(180)]),
    };
  }
  return { type: "tracks", items: random.list(1150, 1150, track) };
}

export const DOCUMENTS = {
  "text-heavy": textHeavy,
  "key-heavy": keyHeavy,
  "float-dense": floatDense,
};
