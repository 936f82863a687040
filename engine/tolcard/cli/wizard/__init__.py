"""A consultation by questions and menus, which keeps an ordinary project file up to date."""
