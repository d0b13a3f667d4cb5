"""Creates, searches and completes tasks with python-caldav, and prints what it saw as JSON."""
import json
import sys

import caldav

url, name, token = sys.argv[1:]
calendar = caldav.DAVClient(url, username=name, password=token).principal().make_calendar(name="Garden")
for uid, summary in [("mow", "Mow the lawn"), ("rake", "Rake leaves")]:
    calendar.save_todo(
        "BEGIN:VCALENDAR\nVERSION:2.0\nPRODID:test\nBEGIN:VTODO\n"
        f"UID:{uid}\nDTSTAMP:20260101T000000Z\nSUMMARY:{summary}\nEND:VTODO\nEND:VCALENDAR\n"
    )


def titles(todos):
    return sorted(todo.vobject_instance.vtodo.summary.value for todo in todos)


before = titles(calendar.todos())
calendar.todo_by_uid("mow").complete()
print(json.dumps({"before": before, "after": titles(calendar.todos())}))
