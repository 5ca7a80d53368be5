objective: "106.3"
questions:
  - id: sticky-keys-one-at-a-time
    level: 1
    prompt: A user can press only one key at a time, and needs shortcuts such as Ctrl+Alt+T. Which setting helps?
    choices: prose
    right: Sticky keys
    wrong:
      - choice: Slow keys
        why: That ignores keys that are not held for long enough.
      - choice: Bounce keys
        why: That ignores a quick second press of the same key.
      - choice: Toggle keys
        why: That sounds a tone when a key such as Caps Lock is switched.
    explanation: With sticky keys, a modifier stays in force after it is released, until the next key is pressed. A combination can then be typed as a sequence.
    proof: none

  - id: bounce-keys-for-tremor
    level: 2
    prompt: Because of a tremor, a user often strikes a key twice in quick succession, and gets "hheello". Which setting ignores the second stroke, without delaying the first?
    choices: prose
    right: Bounce keys
    wrong:
      - choice: Slow keys
        why: That makes every key wait until it has been held for a while.
      - choice: Repeat keys
        why: That governs what happens when a key is held down.
      - choice: Sticky keys
        why: That affects only modifiers such as Shift and Ctrl.
    explanation: "Bounce keys ignores further presses of the same key for a short time. Slow keys solves a different problem: brushing against keys by accident."
    proof: none

  - id: orca-screen-reader
    type: fill
    level: 1
    prompt: What is the name of GNOME's screen reader, which speaks the contents of windows aloud?
    right:
      - Orca
      - orca
    explanation: Orca learns what is on the screen through the AT-SPI accessibility interface. It presents that as speech, or on a braille display.
    proof: none

  - id: brltty-braille-console
    type: fill
    level: 2
    prompt: Which daemon lets a blind user read the Linux text console on a refreshable braille display?
    right:
      - brltty
      - BRLTTY
      - Brltty
    wrong:
      - choice: orca
        why: That is a screen reader for graphical desktops, which relies on this daemon for braille.
    explanation: "`brltty` drives the braille display, and shows the console's text on it. It needs no desktop, so it can be used from early in the boot."
    proof: none

  - id: accessibility-for-low-vision
    type: multiple
    level: 1
    prompt: A user has some sight, but finds small, faint text hard to read. Which features address that?
    choices: prose
    right:
      - A high-contrast theme
      - A screen magnifier
    wrong:
      - choice: Visual alerts
        why: Those flash the screen in place of a sound, for people who cannot hear it.
      - choice: An on-screen keyboard
        why: That is for people who can point, but cannot use a physical keyboard.
    explanation: High-contrast and large-print themes change how everything is drawn. A magnifier enlarges the part of the screen around the pointer or the focus.
    proof: none

  - id: mouse-keys-keypad-pointer
    level: 2
    prompt: A user can type, but cannot hold a pointing device. Which feature moves the pointer from the numeric keypad?
    choices: prose
    right: Mouse keys
    wrong:
      - choice: Hover click
        why: That clicks when the pointer rests, but something must still move it.
      - choice: Gestures
        why: Those are movements on a touchpad or screen, or with a mouse.
      - choice: Toggle keys
        why: That sounds a tone when a lock key is switched.
    explanation: With mouse keys, the keys around 5 on the keypad move the pointer, and 5 clicks. Like sticky, slow and bounce keys, it is one of X's AccessX features.
    proof: none
