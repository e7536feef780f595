import { describe, expect, test } from "vitest";
import { findIn } from "../../../../web/src/features/class/finding/find.ts";
import { metro } from "../../../../web/src/networks/metro.ts";
import { handInLink } from "./invented.js";

const fragmentOf = (link) => link.slice(link.indexOf("#"));
const fragmentsIn = (text) => findIn(text).links.map(({ fragment }) => fragment);
const sendersIn = (text) => findIn(text).links.map(({ sender }) => sender);

const named = handInLink(metro, [0, 5], { lock: "amount,model", name: "Student Ünal 1 Jr." });
const [first, second] = [handInLink(metro, [1, 4]), handInLink(metro, [2, 7])];
/** Links of the first release do not state their length. */
const released = (link) => link.replace(/&rest=\d+/, "");

const wrapped = (text, width, mark = "") =>
  text
    .match(new RegExp(`.{1,${width}}`, "g"))
    .map((line) => mark + line)
    .join("\r\n");
const quotedPrintable = (text) =>
  text
    .replaceAll("=", "=3D")
    .match(/(?:=3D|.){1,70}/g)
    .join("=\r\n");
const filtered = (link) => `https://filter.example.org/?url=${encodeURIComponent(link)}&data=05%7C`;
const html = (link) => link.replaceAll("&", "&amp;");

describe("a link is found whole", () => {
  test.each(
    Object.entries({
      alone: (link) => link,
      "in a sentence": (link) => `Here it is (${link}), thanks`,
      "before a full stop": (link) => `See ${link}. Thanks`,
      "before a greeting": (link) => `${link}\nThanks\nStudent 1`,
      "in angle brackets": (link) => `<${link}>`,
      "quoted twice and wrapped": (link) => `${wrapped(link, 72, "> > ")}\n> > Thanks`,
      "quoted-printable": (link) => `Hello,\r\n\r\n${quotedPrintable(`It is ${link} now`)}`,
      "in HTML": (link) => `<p><a href="${html(link)}">mine</a></p>`,
      "in quoted-printable HTML": (link) => quotedPrintable(`<a href="${html(html(link))}">`),
      "in JSON": (link) => JSON.stringify({ text: `${link}\nBye` }).replaceAll("&", "\\u0026"),
      "in Markdown": (link) => link.replaceAll("_", "\\_"),
      "percent-encoded": encodeURIComponent,
      "behind a filter": filtered,
      "behind two filters, wrapped": (link) => wrapped(filtered(filtered(link)), 76),
      "behind a filter, quoted-printable": (link) => quotedPrintable(filtered(link)),
      "behind a filter that escapes with dashes": (link) =>
        `https://f.example.org/?u=${encodeURIComponent(link).replaceAll("-", "%2D").replaceAll("%", "-")}&d=1`,
      "with a shortened label": (link) => `<a href="${link}">${link.slice(0, 60)}…</a>`,
      "in a base64 mail": (link) =>
        `Content-Transfer-Encoding: base64\r\n\r\n${wrapped(btoa(`Hi\r\n${link}`), 76)}\r\n`,
    }),
  )("%s", (_, sent) => {
    for (const link of [named, first, released(first)])
      expect(fragmentsIn(sent(link))).toEqual([fragmentOf(link)]);
  });

  test("wherever its lines break", () => {
    for (let width = 20; width <= 120; width++) {
      const links = [named, first, second, released(second)];
      const text = links.map((link) => wrapped(link, width, "> ")).join("\n");
      expect(fragmentsIn(text), `at ${width}`).toEqual(links.map(fragmentOf));
      for (const link of [named, released(first)])
        expect(fragmentsIn(`${wrapped(link, width)}\nBest\n`)).toEqual([fragmentOf(link)]);
    }
  });

  test("among mails of which only one is quoted-printable", () => {
    const text = `${quotedPrintable(first)}\n${second}`;
    expect(fragmentsIn(text)).toEqual([first, second].map(fragmentOf));
  });

  test("and nothing else is", () => {
    expect(findIn('See https://example.org/#top, "v1=3 &amp; =\n')).toEqual({
      links: [],
      without: [],
    });
  });
});

describe("the sender", () => {
  test.each(
    Object.entries({
      "a form": `Timestamp,Email,Your name,Link\n2026/01/05 10:02,a@example.org,Student 1,${first}\n2026/01/05 10:03,b@example.org,"Student 2","Hi,\n\n${second}"`,
      "a course system": `Week 1\nUsername;Surname;First name;Online text\nu1;1;Student;<p>${html(first)}</p>\nu2;2;Student;${second}`,
      "cells with no header": `17\tStudent 1\t${first}\n18\tStudent 2\t${second}`,
      "a form that asks for a name in the link": `Link with your name,Student\n${first},Student 1\n${second},Student 2`,
      "a name after the link": `${first},Student 1\n${second},Student 2`,
      "a chat": `[10:02] Student 1: mine is ${first}\n1/5/26, 10:03 - Student 2: ${second}`,
      "a meeting's chat": `10:02:11 From Student 1 to Everyone:\n\t${first}\n10:03:40 From Student 2 to Everyone:\n\t${second}`,
      mails: `From: "Student 1" <a@example.org>\n\nHi, see\n${first}\n\nFrom: =?utf-8?Q?Student_2?= <b@example.org>\n\nLink: ${second}`,
      "a chat after a mail": `From: Student 1\n\n${first}\n\n10:03 Student 2: ${second}`,
      "a list in a mail": `From: Tutor\n\nStudent 1: ${first}\nStudent 2: ${second}`,
      "a table after a mail": `From: Student 1\n\n${first}\n\nname,link\nStudent 2,${second}`,
    }),
  )("is taken from %s", (_, text) => {
    expect(sendersIn(text)).toEqual(["Student 1", "Student 2"]);
    expect(fragmentsIn(text)).toEqual([first, second].map(fragmentOf));
  });

  test("is no phrase, and not whoever quotes a link", () => {
    expect(sendersIn(`Here is my link: ${first}`)).toEqual([""]);
    expect(sendersIn(`Hello, ${first}`)).toEqual([""]);
    expect(sendersIn(`From: Lecturer\n\n> ${first}`)).toEqual([""]);
  });

  test("of a row without a link is told", () => {
    const { without } = findIn(`name,link\nStudent 1,${first}\nStudent 2,sorry\nStudent 3,`);
    expect(without).toEqual(["Student 2", "Student 3"]);
  });
});
