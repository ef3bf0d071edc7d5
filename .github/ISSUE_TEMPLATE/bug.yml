name: Bug
description: Something in Wordish does not work as it should.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: If games or a streak are missing, export a backup before you change anything. Please do not post today's word, a password or a chat.
  - type: textarea
    id: steps
    attributes:
      label: What did you do, and what happened?
      description: List the steps, and quote any message. Name the mode and the language if they matter.
    validations:
      required: true
  - type: textarea
    id: expected
    attributes:
      label: What did you expect?
    validations:
      required: true
  - type: dropdown
    id: place
    attributes:
      label: Where?
      multiple: true
      options: [Toolbar popup, New tab, Web edition, Reminders or the badge, Sync or backups]
  - type: input
    id: versions
    attributes:
      label: Versions
      description: Give your browser and system, and Wordish's version from About in Settings.
    validations:
      required: true
