policy: {planning: {most_plans: 1}}
