import { importNetwork } from "trunkline/files";
import { expect } from "vitest";

/** Imports texts as the files 1.csv, 2.csv and so on. A "|" stands for a line end. */
export function importTexts(texts, options) {
  const files = [texts].flat().map((text, index) => ({
    name: `${index + 1}.csv`,
    content: text.replaceAll("|", "\n"),
  }));
  return importNetwork(files, options);
}

/** The edges as "a-b:2", the weights by id and the notes of an import that must succeed. */
export async function imported(texts, options) {
  const { instance, notes, question, message } = await importTexts(texts, options);
  expect(question?.text ?? message).toBeUndefined();
  return {
    instance,
    edges: instance.edges.map(({ from, to, length }) => `${from}-${to}:${length}`).join(" "),
    weights: Object.fromEntries(instance.nodes.map(({ id, weight = 1 }) => [id, weight])),
    notes: notes.join("\n"),
  };
}

/** The question that must be asked, and a way to answer it by the choice's position. */
export async function asked(topic, texts, options) {
  const { question } = await importTexts(texts, options);
  expect(question?.topic).toBe(topic);
  const answer = (choice) => imported(texts, { ...options, ...question.choices[choice].options });
  return { ...question, answer };
}

const MOST_ANSWERS = 8;

/** Follows every choice of every question. Each ending has its answers, and an instance or a message. */
export async function endingsOf(files, options = {}, answers = []) {
  if (answers.length > MOST_ANSWERS) return [{ answers, message: "The questions never end." }];
  const { instance, question, message } = await importNetwork(files, options).catch((e) => e);
  if (!question) return [{ answers, instance, message }];
  const endings = [];
  for (const choice of question.choices) {
    const more = { ...options, ...choice.options };
    endings.push(...(await endingsOf(files, more, [...answers, choice.label])));
  }
  return endings;
}
