name: Word
description: A word is refused, is a poor answer, or has a wrong meaning or translation.
labels: [words]
body:
  - type: markdown
    attributes:
      value: If it is today's answer, please wait until tomorrow or keep it out of the title.
  - type: dropdown
    id: language
    attributes:
      label: Language
      options:
        [
          English,
          Deutsch,
          Español,
          Français,
          Italiano,
          Nederlands,
          Polski,
          Português,
          Svenska,
          Türkçe,
          Русский,
        ]
    validations:
      required: true
  - type: input
    id: word
    attributes:
      label: The word or phrase
      description: Write it with its accents.
    validations:
      required: true
  - type: dropdown
    id: problem
    attributes:
      label: What is wrong?
      options:
        - It is a real word, but is refused
        - It is accepted, but is not a word
        - It is too rare or too offensive for an answer or a suggestion
        - Its meaning is wrong
        - The interface is badly translated
    validations:
      required: true
  - type: textarea
    id: correction
    attributes:
      label: What would be right?
      description: A link to a dictionary helps. Write a meaning in your own words, since most dictionaries may not be copied.
