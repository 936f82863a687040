disable: [note-the-form, note-the-squareness]
