tolcard:
  arguments: []
  flags:
    --version: [switch, default=false]
tolcard consult:
  arguments: [required]
  flags:
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --advice: [switch, default=true]
    --no-advice: [switch, default=true]
    --method: [value, default="rational"]
    --lang: [value, $TOLCARD_LANG]
tolcard compare:
  arguments: [required]
  flags:
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --lang: [value, $TOLCARD_LANG]
tolcard verify:
  arguments: [required, required]
  flags:
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --lang: [value, $TOLCARD_LANG]
tolcard advise:
  arguments: [required, optional]
  flags:
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --lang: [value, $TOLCARD_LANG]
tolcard chart:
  arguments: [required]
  flags:
    --along: [value, default="x"]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --lang: [value, $TOLCARD_LANG]
tolcard example:
  arguments: [optional]
  flags:
    --output: [value]
    -o: [value]
    --force: [switch, default=false]
tolcard report:
  arguments: [required]
  flags:
    --output: [value, required]
    -o: [value, required]
    --paper: [value, default="a4"]
    --revision: [value, default=""]
    --lang: [value, $TOLCARD_LANG]
    --setup: [value]
    --requirement: [value]
    --graph: [value]
    --along: [value]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --method: [value, default="rational"]
    --advice: [switch, default=true]
    --no-advice: [switch, default=true]
tolcard wizard:
  arguments: [optional]
  flags:
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --lang: [value, $TOLCARD_LANG]
tolcard import:
  arguments: [required]
  flags:
    --output: [value]
    -o: [value]
    --suggest-plan: [switch, default=false]
    --force: [switch, default=false]
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard simulate:
  arguments: [required]
  flags:
    --parts: [value, default=100000]
    --seed: [value, default=0]
    --yield: [value]
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard mobility:
  arguments: [required]
  flags:
    --group: [value, multiple]
    --why: [value]
    --output: [value]
    -o: [value]
    --assembly: [value]
    --extraction: [switch, default=true]
    --no-extraction: [switch, default=true]
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard assembly:
  arguments: [required]
  flags:
    --json: [switch, default=false]
    --sides: [value]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard scale:
  arguments: [required]
  flags:
    --output: [value]
    -o: [value]
    --force: [switch, default=false]
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard domain:
  arguments: [required, required]
  flags:
    --svg: [value]
    --axes: [value, default=""]
    --sides: [value, default=8]
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard freedom:
  arguments: [required, required]
  flags:
    --samples: [value, default=20000]
    --seed: [value, default=0]
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard gauge:
  arguments: [required, required, required]
  flags:
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard why:
  arguments: [required, required]
  flags:
    --depth: [value, default="6"]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --method: [value, default="rational"]
    --lang: [value, $TOLCARD_LANG]
tolcard why-not:
  arguments: [required, optional]
  flags:
    --datums: [value]
    --rule: [value]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --lang: [value, $TOLCARD_LANG]
tolcard trace:
  arguments: [required]
  flags:
    --requirement: [value]
    --setup: [value]
    --rule: [value]
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --method: [value, default="rational"]
tolcard save:
  arguments: [required]
  flags:
    --output: [value, required]
    -o: [value, required]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard diff:
  arguments: [required, required]
  flags:
    --json: [switch, default=false]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard rules:
  arguments: []
  flags: {}
tolcard rules list:
  arguments: [optional...]
  flags:
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --lang: [value, $TOLCARD_LANG]
tolcard rules show:
  arguments: [required, optional...]
  flags:
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
    --lang: [value, $TOLCARD_LANG]
tolcard rules facts:
  arguments: [optional...]
  flags:
    --fact: [value]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard rules new:
  arguments: [optional]
  flags:
    --example: [switch, default=false]
    --force: [switch, default=false]
    --shop: [value]
    --rules: [value]
tolcard rules check:
  arguments: [optional...]
  flags:
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard rules test:
  arguments: [optional...]
  flags:
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard rules schema:
  arguments: [optional...]
  flags:
    --output: [value]
    -o: [value]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
tolcard rules catalogue:
  arguments: [optional...]
  flags:
    --output: [value]
    -o: [value]
    --shop: [value, multiple]
    --rules: [value, multiple]
    --knowledge: [value, multiple]
