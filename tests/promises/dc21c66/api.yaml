names:
  Advice: [change, text, verdict, achievable, edits]
  Assumption: [setup, surface, figure, value, basis]
  Card: [setup, machine, datum_fit, locators, free, cuts, specs, fixture=null]
  Consultation: [part, units, standard, datum_fit, cards, requirements, assumptions, warnings]
  Dimension: [kind, value, of, start, along=null]
  Findings: [summary, problems, 'notes=[]']
  Imported: [part, project, picture, units, standard, faces, surfaces, datums, tolerances, dimensions,
      untoleranced_dimensions, setups, unsupported, warnings]
  InputError: [problems]
  Problem: [place, cause, fix=""]
  Removal: [surface, before, allowance, worked_out, min_stock, least, most, by_cards=false]
  Seat: [surfaces, role, removes]
  Simulation: [part, units, datum_fit, parts, seed, model, requirements, whole_part, assumptions, warnings,
      statistical=null]
  Spec: [id, type, of, zone, datums, tolerance, achievable, template, serves, 'dimensions=[]', limits=null, offset=null,
      datum_system=null, purpose=null, fixed=false, modifier=null, 'datum_modifiers=[]', projected=null, floats=false, 'remarks=[]']
  Term: [spec, coefficient]
  Verdict: [id, verdict, description, tolerance, worst_case=null, achievable=null, process_worst_case=null, 'terms=[]',
      off_centre=0.0, loss=null, reason=null, 'missing=[]', removal=null, 'advice=[]', 'notes=[]', witness=null]
  Witness: [requirement, needed, tolerance, datum_fit, unbounded, surfaces, readings, missed="zone"]
  analyse_assembly: [path, '*', 'shop=[]', sides=null]
  analyse_mobility: [path, 'groups=[]', extraction=true, 'shop=[]', progress=null]
  check_rules: ['shop=[]']
  compare: [path, '*', 'shop=[]']
  consult: [path, '*', 'shop=[]', advice=true, method="rational"]
  diff: [old, new, '*', 'shop=[]']
  example_names: []
  example_text: [name]
  import_step: [path, output, '*', suggest_plan=false, force=false, 'shop=[]']
  run_rule_examples: ['shop=[]']
  save: [result, path]
  simulate: [path, '*', parts=100000, seed=0, target_yield=null, 'shop=[]', progress=null]
  speaking: [language]
  trace: [result, '*', requirement=null, setup=null, rule=null]
  verify: [path, cards, '*', 'shop=[]']
  why: [result, id, depth=6, width=80]
  why_not_datums: [result, id, datums, width=80]
  why_not_rule: [result, rule, id=null, width=80]
  write_report: [result, path, '*', paper="a4", revision="", lang=null, setup=null, requirement=null, graph=null,
      along=null]
classes:
  Advice:
    fields: [change, text, verdict, achievable, edits]
  Assumption:
    fields: [setup, surface, figure, value, basis]
  Card:
    fields: [setup, machine, datum_fit, locators, free, cuts, specs, fixture]
  Consultation:
    fields: [part, units, standard, datum_fit, cards, requirements, assumptions, warnings]
    properties: [chains, guaranteed, method, specs, unmet, verdicts]
    methods:
      to_dict: []
  Dimension:
    fields: [kind, value, of, start, along]
  Findings:
    fields: [summary, problems, notes]
    properties: [passed]
  Imported:
    fields: [part, project, picture, units, standard, faces, surfaces, datums, tolerances, dimensions,
        untoleranced_dimensions, setups, unsupported, warnings]
    methods:
      to_dict: []
  Problem:
    fields: [place, cause, fix]
  Removal:
    fields: [surface, before, allowance, worked_out, min_stock, least, most, by_cards]
  Seat:
    fields: [surfaces, role, removes]
  Simulation:
    fields: [part, units, datum_fit, parts, seed, model, requirements, whole_part, assumptions, warnings, statistical]
    properties: [all_passed]
    methods:
      to_dict: []
  Spec:
    fields: [id, type, of, zone, datums, tolerance, achievable, template, serves, dimensions, limits, offset,
        datum_system, purpose, fixed, modifier, datum_modifiers, projected, floats, remarks]
    properties: [control]
  Term:
    fields: [spec, coefficient]
  Verdict:
    fields: [id, verdict, description, tolerance, worst_case, achievable, process_worst_case, terms, off_centre, loss,
        reason, missing, removal, advice, notes, witness]
  Witness:
    fields: [requirement, needed, tolerance, datum_fit, unbounded, surfaces, readings, missed]
  analyse_assembly:
    fields: [name, units, joints, requirements, assemblability, notes]
    properties: [guaranteed, verdicts]
    methods:
      to_dict: []
  analyse_mobility:
    fields: [assembly, units, parts, groups, contacts, joints, interferences, disassembly, notes, unclassified]
    methods:
      to_dict: []
  compare:
    fields: [rational, chains]
    properties: [by_method, guaranteed]
    methods:
      ratio: [requirement]
      to_dict: []
  diff:
    fields: [changes, files, effects, untried]
    methods:
      to_dict: []
      text: [width=80]
  trace:
    fields: [events, total]
    methods:
      to_dict: []
      text: [width=80]
  Consultation.chains:
    fields: [requirement, goal, motion, lever, surfaces, links, broken]
  Imported.datums:
    fields: [held, understood]
  Problem.place:
    fields: [file, line]
  Simulation.requirements:
    fields: [id, description, not_simulated, quantity, limits, process_bounds, passed, cpk, contributors, histogram,
        notes]
  Simulation.whole_part:
    fields: [parts, failed, share, low, high]
  Simulation.statistical:
    fields: [target, consultation, yields, widened]
    properties: [met]
  Witness.surfaces:
    fields: [surface, points, gauge_points, form_error, normal, diameter]
  Witness.readings:
    fields: [spec, description, tolerance, measured]
  analyse_assembly.joints:
    fields: [id, between, kind, state, clearance, gap]
  analyse_assembly.requirements:
    fields: [id, verdict, description, tolerance, worst_case, contributors, off_centre, limits, extremes, uncontrolled,
        mobile, reason]
  analyse_assembly.assemblability:
    fields: [parts, joints, verdict, play, jams, reason]
  analyse_mobility.parts:
    fields: [name, members, freedom, words, locked_by, ways, unclassified, clashes]
    properties: [way_out]
    methods:
      to_dict: []
  analyse_mobility.contacts:
    fields: [id, parts, kind, bearing, at, direction, code, partial, diameter, wrap, area, lead, depth, surfaces, facts]
    methods:
      crosses: [group]
      normals_into: [group]
  analyse_mobility.joints:
    fields: [id, parts, kind, code, contacts, words]
    methods:
      to_dict: []
  analyse_mobility.interferences:
    fields: [parts, cause, at, depth]
    methods:
      to_dict: []
  analyse_mobility.disassembly:
    fields: [steps, remaining]
    properties: [complete]
    methods:
      to_dict: []
  analyse_mobility.unclassified:
    fields: [parts, at]
    methods:
      to_dict: []
  diff.changes:
    fields: [kind, name, removed, added, spans, route]
  diff.effects:
    fields: [text, because, maybe]
  trace.events:
    fields: [number, rule, about, premises, conclusions]
  Consultation.chains.links:
    fields: [of, to, setup, case, spec, alone]
  Simulation.requirements.contributors:
    fields: [error, setup, surface, share]
  Simulation.requirements.histogram:
    fields: [least, greatest, counts]
  Witness.surfaces.points:
    fields: [at, by]
  analyse_assembly.requirements.contributors:
    fields: [source, kind, coefficient, value]
  analyse_assembly.assemblability.play:
    fields: [joint, clearance, left]
  analyse_mobility.parts.freedom:
    properties: [motions, dimension, two_way]
  analyse_mobility.parts.ways:
    fields: [direction, blocked_by, unscrews]
    methods:
      to_dict: []
  analyse_mobility.contacts.facts:
    properties: [kind, fields]
  trace.events.rule:
    properties: [id, title, because, source, place]
  analyse_mobility.parts.freedom.motions:
    fields: [direction, point, pitch, both_ways, example, binds]
    properties: [kind, twist]
    methods:
      dual_quaternion: [amount=1.0]
      to_dict: []
