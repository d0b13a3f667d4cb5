/** For costly questions that a file asks on every line, such as what a zone's name means. */
export function remembering<Answer>(answerTo: (question: string) => Answer): (question: string) => Answer {
  const answers = new Map<string, Answer>();
  return (question) => {
    if (!answers.has(question)) answers.set(question, answerTo(question));
    return answers.get(question) as Answer;
  };
}
