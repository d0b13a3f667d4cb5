import type { SampleList } from "./sample.ts";

const INBOX: SampleList = {
  tasks: [
    { title: "Find out why the bike clicks in third gear" },
    { title: "Ring the bank about the new card", day: 1, tags: ["phone"] },
    { title: "Think of a birthday present for the neighbour", day: 9 },
  ],
  finished: [
    "Collect the parcel",
    "Renew the library card",
    "Get a spare key cut",
    "Reply to the invitation",
  ],
};

const HOME: SampleList = {
  name: "Home",
  color: "orange",
  tasks: [
    { title: "Send the meter reading", day: -2, priority: "high", repeat: "FREQ=MONTHLY", tags: ["bills"] },
    { title: "Water the ferns", day: -54, priority: "low", repeat: "FREQ=DAILY;INTERVAL=3", isKeptUp: true },
    { title: "Return library books", day: 0, doneOn: 0, tags: ["errands"] },
    {
      title: "Put the bins out",
      day: -54,
      time: "19:00",
      repeat: "FREQ=WEEKLY",
      isKeptUp: true,
      minutesBefore: 0,
    },
    {
      title: "Quote from the plumber",
      day: 3,
      tags: ["waiting"],
      notes: "The kitchen tap, and the radiator in the hall.\n\n> No call-out fee on weekdays.",
    },
    {
      title: "Paint the hallway",
      day: 13,
      subtasks: [
        { title: "Choose a colour", doneOn: -4 },
        { title: "Fill the cracks" },
        { title: "Buy rollers and tape", tags: ["errands"] },
      ],
    },
    { title: "Renew the contents insurance", day: 17, priority: "medium", tags: ["bills"] },
    { title: "Test the smoke alarms", day: 24, repeat: "FREQ=MONTHLY;INTERVAL=3" },
    { title: "Take the old laptop to be recycled", tags: ["errands"] },
    { title: "Frame the harbour print" },
    { title: "Pay the phone bill", day: -7, repeat: "FREQ=MONTHLY", isKeptUp: true, tags: ["bills"] },
    { title: "Sell the spare desk", priority: "low" },
  ],
  finished: [
    "Descale the kettle",
    "Bleed the radiators",
    "Replace the hall bulb",
    "Back up the photos",
    "Defrost the freezer",
    "Oil the door hinges",
    "Sort out the cable drawer",
    "Clean the oven",
    "Repot the fig",
    "Pay the water bill",
  ],
};

const WORK: SampleList = {
  name: "Work",
  color: "blue",
  tasks: [
    { section: "Next up", title: "Plan next quarter's roadmap", day: 8, priority: "high", tags: ["writing"] },
    { section: "Next up", title: "Prepare the team workshop", day: 11, time: "14:00", minutesBefore: 60 },
    { section: "Next up", title: "Rewrite the welcome email", tags: ["writing"] },
    { section: "Next up", title: "Send the expenses", day: 5, repeat: "FREQ=MONTHLY" },
    { section: "Next up", title: "Tidy the shared drive", priority: "low" },
    { section: "Next up", title: "Write the weekly update", day: -52, repeat: "FREQ=WEEKLY", isKeptUp: true },
    {
      section: "In progress",
      title: "Draft the quarterly review",
      day: 0,
      time: "10:30",
      priority: "medium",
      tags: ["writing"],
      repeat: "FREQ=MONTHLY;INTERVAL=3",
      minutesBefore: 30,
      notes: "Two pages at most. Lead with **what changed** since the last one.",
      subtasks: [
        { title: "Collect the figures", doneOn: -1 },
        { title: "Write the summary" },
        { title: "Ask for comments" },
      ],
      comments: [["demo", "Last month's figures are in the shared folder."]],
    },
    {
      section: "In progress",
      title: "Launch the new pricing page",
      day: 4,
      priority: "high",
      notes: "## Before it goes live\n\n1. Check it on a phone\n2. Redirect `/plans`\n3. Tell support",
      subtasks: [
        { title: "Agree the wording", doneOn: -6 },
        { title: "Draw the comparison table", doneOn: -2 },
        { title: "Proofread" },
      ],
    },
    { section: "In progress", title: "Interview five customers", day: 2, time: "11:00", tags: ["phone"] },
    { section: "In progress", title: "Update the support handbook", tags: ["writing"] },
    { section: "In progress", title: "Move the wiki", day: 14, priority: "low" },
    { section: "In review", title: "Slides for the open day", day: 9, tags: ["writing"] },
    { section: "In review", title: "Next year's budget", day: 6, priority: "medium", tags: ["waiting"] },
    { section: "In review", title: "Contract with the printer", day: 15, tags: ["waiting"] },
    { section: "In review", title: "Advert for the designer's post", day: 1, priority: "low" },
  ],
  finished: [
    "Book the meeting room",
    "Answer the supplier's questions",
    "Review the survey results",
    "Fix the sign-up form",
    "Write the release notes",
    "Update the team calendar",
    "Renew the domain",
    "Send the invoice",
    "Present the prototype",
    "Order a second monitor",
    "Archive last year's reports",
    "Check the backups",
    "Shortlist the candidates",
    "Sketch the pricing page",
    "Read the accessibility audit",
    "Plan the support rota",
  ],
};

const GROCERIES: SampleList = {
  name: "Groceries",
  color: "green",
  isShared: true,
  tasks: [
    { title: "Oat milk, lemons, rye flour", day: 0 },
    { title: "Coffee beans", assignee: "flatmate", comments: [["flatmate", "The dark roast again?"]] },
    { title: "Olive oil" },
    { title: "Ginger and garlic" },
    { title: "Dark chocolate", assignee: "flatmate" },
    { title: "Washing-up liquid", assignee: "demo" },
    { title: "Chickpeas, two tins" },
    { title: "Order the vegetable box", day: -51, repeat: "FREQ=WEEKLY", isKeptUp: true, assignee: "demo" },
  ],
  finished: ["Eggs", "Basmati rice", "Tomatoes", "Bin bags", "Parmesan", "Apples", "Green tea", "Butter"],
};

const TRIP: SampleList = {
  name: "Trip to Lisbon",
  color: "purple",
  isShared: true,
  tasks: [
    {
      section: "Before we go",
      title: "Book the night train",
      day: 0,
      time: "18:00",
      tags: ["travel"],
      minutesBefore: 15,
      assignee: "demo",
      comments: [
        ["flatmate", "The cheap fares end **tonight**."],
        ["demo", "I'll book after work. Top bunk or bottom?"],
        ["flatmate", "Top, please."],
      ],
    },
    {
      section: "Before we go",
      title: "Hear back from the guest house",
      day: 2,
      tags: ["waiting"],
      assignee: "flatmate",
    },
    { section: "Before we go", title: "Buy travel insurance", day: 7, priority: "medium", assignee: "demo" },
    { section: "Before we go", title: "Find someone to water the plants", day: 10, assignee: "flatmate" },
    {
      section: "Before we go",
      title: "Pack",
      day: 19,
      tags: ["travel"],
      subtasks: [{ title: "Passports" }, { title: "Chargers" }, { title: "Walking shoes" }],
    },
    { section: "While there", title: "Ride tram 28 early", day: 21, time: "08:00" },
    { section: "While there", title: "Day trip to Sintra", day: 22, notes: "Trains leave from *Rossio*." },
    { section: "While there", title: "See the tile museum", day: 23 },
    { section: "While there", title: "Custard tarts in Belém" },
  ],
  finished: ["Agree the dates", "Ask for the week off", "Check the passports", "Borrow a guidebook"],
};

const HEALTH: SampleList = {
  name: "Health",
  color: "pink",
  tasks: [
    { title: "Stretch for ten minutes", day: -12, repeat: "FREQ=DAILY", isKeptUp: true },
    { title: "Swim", day: -55, time: "07:30", repeat: "FREQ=WEEKLY", isKeptUp: true },
    { title: "Dentist", day: 3, time: "09:15", priority: "medium", minutesBefore: 60 },
    { title: "Book an eye test", day: 12, tags: ["phone"] },
    { title: "Pick up the prescription", day: 1, tags: ["errands"] },
    { title: "Try the climbing wall" },
    { title: "Plan the week's meals", day: -50, repeat: "FREQ=WEEKLY", isKeptUp: true },
  ],
  finished: ["Get the flu jab", "Buy running shoes", "Renew the pool pass"],
};

const READING: SampleList = {
  name: "Reading",
  color: "teal",
  tasks: [
    { title: "Finish Middlemarch", day: 16, notes: "For the book club. Up to chapter 54." },
    { title: "The Left Hand of Darkness" },
    { title: "Invisible Cities" },
    { title: "Pick the book club's next book", day: 18 },
    { title: "The Design of Everyday Things", priority: "low" },
    { title: "The Book of Disquiet", tags: ["travel"] },
  ],
  finished: ["The Remains of the Day", "A Pattern Language"],
};

export const LISTS = [INBOX, HOME, WORK, GROCERIES, TRIP, HEALTH, READING];

export const FILTERS = [
  { name: "Waiting on others", query: "tag:waiting" },
  { name: "Important this week", query: "(priority:high or priority:medium) and due<=+7d" },
];
