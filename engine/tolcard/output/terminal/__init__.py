"""Results for people to read. Users' text is only ever handed to rich as `Text`, never as markup."""
