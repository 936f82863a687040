# Grounds
", because {why}": ", car {why}"
", as forms and sizes are: {why}": ", comme les formes et les tailles : {why}"
"The datum {surface} is left out, because {why}": "La référence {surface} est écartée, car {why}"
"the card of the stock": "le contrat du brut"
"the card of setup {setup}": "le contrat de la phase {setup}"
" (the shop's rule {rule}, {place})": " (règle d'atelier {rule}, {place})"
" (the shop's rule {rule})": " (règle d'atelier {rule})"

# Facts
"between two planes": "entre deux plans"
"in a cylinder": "dans un cylindre"
"in a sphere": "dans une sphère"
"the project is in {units}, to {standard}, with datums fitted by {datum-fit}":
  "le projet est en {units}, selon {standard}, avec des références associées par {datum-fit}"
"{name} is a {type}": "{name} est de type {type}"
"{surface} has {name}: {value}": "{surface} a l'attribut {name} : {value}"
"there is a setup {id}": "la gamme a une phase {id}"
"setup {setup} has {name}: {value}": "la phase {setup} a l'attribut {name} : {value}"
"setup {setup} makes {surface} within {accuracy}": "la phase {setup} réalise {surface} à {accuracy} près"
"locator {rank} of setup {setup} is {surface}, removing {removes} of 6 motions":
  "l'appui {rank} de la phase {setup} est {surface}, qui supprime {removes} des 6 degrés de liberté"
"the class of {surface} is {class}": "{surface} est de classe {class}"
"{id}: {first} with {second}, {relation}": "{id} : classe {first} avec classe {second}, éléments {relation}"
"the class of {pair} together is {class}": "la SATT {pair} est de classe {class}"
"setup {setup} locates on {surface} as a {as}": "la phase {setup} se pose sur {surface} ({as})"
"{id} is the {written-as} of {of}": "{id} : {written-as} de {of}"
"{requirement} involves {surface} ({as})": "{requirement} fait intervenir {surface} ({as})"
"datum {rank} of {requirement} is {surface}, removing {removes} of 6 motions":
  "la référence {rank} de {requirement} est {surface}, qui supprime {removes} des 6 degrés de liberté"
"{requirement} can be analysed": "{requirement} peut être analysée"
"{requirement} is not analysed: {why}": "{requirement} n'est pas analysée : {why}"
"the cards must guarantee the {id}": "les contrats de phase doivent garantir : {id}"
"setup {setup} {alone} it alone": "la phase {setup} {alone} seule"
"it is {method}": "elle est {method}"
"{step}: {force} of {surface} matters": "{step} : {force} de {surface} compte"
"{step}: {surface} is still to be related": "{step} : {surface} reste à relier"
"{step} works on setup {setup}": "{step} : on traite la phase {setup}"
"{step}: {surface} may be toleranced next": "{step} : {surface} peut être tolérancée ensuite"
"the {nature} of {surface} must be limited": "{surface} est à limiter en {nature}"
"{surface} may lie {shape}": "{surface} peut être tenue {shape}"
"{surface} may be a datum, being {origin}": "{surface} peut servir de référence, étant {origin}"
"the {motion} matters, and is free in setup {setup}": "la {motion} compte, et reste libre en phase {setup}"
"no card can help: {why}": "aucun contrat de phase n'y peut rien : {why}"
"with the candidate at {id}, the chain comes to {cost}": "avec le candidat « {id} », la chaîne vaut {cost}"
"steps of cost above the cheapest: {excess}; surfaces left: {left}":
  "échelons de coût au-dessus du moins cher : {excess} ; surfaces restantes : {left}"
"{surface} may not be a datum in setup {setup}: {why}":
  "{surface} ne peut pas servir de référence en phase {setup} : {why}"
"{surface} is preferred as a datum in setup {setup}: {why}":
  "{surface} est préférée comme référence en phase {setup} : {why}"
"{candidate} is rejected: {why}": "le candidat « {candidate} » est rejeté : {why}"
"it is favoured: {why}": "il est favorisé : {why}"
"it is eligible": "il est admissible"
"chosen at {candidate}": "candidat retenu : « {candidate} »"
"a spec on {of} is drafted for setup {setup}": "une spécification sur {of} est ébauchée pour la phase {setup}"
"datum {rank}, {surface}, adds {adds} to the parameters that the zone limits":
  "la référence {rank}, {surface}, ajoute {adds} aux paramètres que la zone limite"
"datum {rank}, {surface}, is dropped": "la référence {rank}, {surface}, est écartée"
"datum {rank}, {surface}, stays": "la référence {rank}, {surface}, est conservée"
"the datum system is {kind}": "le système de références est {kind}"
"surface {class}, datums {datum-class}, relation {relation}":
  "surface de classe {class}, références de classe {datum-class}, éléments {relation}"
"template {name} gives the characteristic {characteristic}":
  "le modèle {name} donne la caractéristique {characteristic}"
"its attitude to its datums is {relation}": "attitude de la surface et de ses références : {relation}"
"as an orientation, it is called {type}": "en orientation, elle se nomme {type}"
"the {type} of {of} goes on the card of setup {setup}":
  "la spécification de {type} de {of} va sur le contrat de la phase {setup}"
"the proof depends on the {id}": "la preuve dépend de ce défaut : {id}"
"a {type} is proposed: {why}": "une spécification est proposée ({type}) : {why}"
"{needed}": "{needed}"
"the spec on the {error} is kept": "la spécification qui borne « {error} » est conservée"
"{requirement} has something that cannot be read: {why}":
  "{requirement} comporte une indication qui n'est pas lue : {why}"
"the members of {group} differ in type or direction":
  "les éléments de {group} diffèrent par leur type ou leur direction"
"the zone of {requirement} limits {parameters} of the surface's parameters":
  "la zone de {requirement} limite {parameters} des paramètres de la surface"
"{surface} keeps a cylindrical zone": "{surface} garde une zone cylindrique"
"{candidate} loses, at {cost} against {winning-cost}":
  "le candidat « {candidate} » perd, à {cost} contre {winning-cost}"
"{chain}: the {motion} of {of} matters {origin}, and is measured from {datum}":
  "{chain} : la {motion} de {of} compte {origin}, et se mesure depuis {datum}"
"{chain} follows the {motion} from {of} to {datum}": "la {chain} suit la {motion} de {of} jusqu'à {datum}"
"{step}: the {side} end is at {surface}, made in setup {setup}":
  "{step} : l'extrémité côté {side} est sur {surface}, réalisée en phase {setup}"
"{step}: the {side} end is followed back through its fixture":
  "{step} : on remonte l'extrémité côté {side} par son posage"
"{step}: setup {setup} holds {of} to {to}, which {closes}":
  "{step} : la phase {setup} tient {of} par rapport à {to}, ce qui {closes}"
"{of} is a {element} and {to} a {datum-element}, {relation}":
  "{of} ({element}) et {to} ({datum-element}) sont des éléments {relation}"
"{chain}: no spec of {of} to {to} alone limits the motion":
  "{chain} : aucune spécification de {of} par rapport à {to} seule ne limite le déplacement"
"{pair} is a link in the chain of a translation": "{pair} est un maillon de la chaîne d'une translation"
"{pair} is case {case}, whose {nature} is held by {type}": "{pair} relève du cas {case}, tenu en {nature} par : {type}"
"the links of {of} to {to} merge into one {type}":
  "les maillons de {of} à {to} fusionnent en une seule spécification : {type}"
"{chain} is broken: {why}": "la {chain} est rompue : {why}"
"the shop adds a {type} of {of}, {tolerance}: {why}": "l'atelier ajoute « {type} de {of} », à {tolerance} : {why}"
"{contact}: {first} meets {second} {over}": "{contact} : {first} touche {second} {over}"
"the kind of contact {contact} is {kind}": "le contact {contact} est de type {kind}"
"contact {contact} is {extent}": "le contact {contact} est {extent}"
"a metric pitch of {lead} best explains the overlap at {contact}":
  "un pas métrique de {lead} explique au mieux le recouvrement en {contact}"
"{joint}: its contacts leave {slides}, {turns} and {screws} both ways":
  "{joint} : ses contacts laissent {slides}, {turns} et {screws} dans les deux sens"
"the kind of joint {joint} is {kind}": "la liaison {joint} est de type {kind}"
"the surfaces of joint {joint}, {first} and {second}, are {lie}":
  "les surfaces de la liaison {joint}, {first} et {second}, sont {lie}"
"the clearance of joint {joint} is from {least} to {most}, {source}":
  "le jeu de la liaison {joint} va de {least} à {most}, {source}"
"joint {joint} is {kind}, holds from {sides}, and leaves {freedoms} of 6 motions free":
  "la liaison {joint} est de type {kind}, tient {sides} et laisse libres {freedoms} mouvements sur 6"
"joint {joint} is {state}": "la liaison {joint} est {state}"
", at a diameter of {diameter}": ", au diamètre {diameter}"
", for {wrap}° round": ", sur {wrap}°"
", with the shaft {oversize} larger than its bore": ", l'arbre dépassant son alésage de {oversize}"
" (code {code})": " (code {code})"
", and {one-way} more one way only": ", et {one-way} de plus dans un seul sens"
"a cylinder": "un cylindre"
"a cone": "un cône"
"a sphere": "une sphère"
"a torus": "un tore"
"an edge": "une arête"
"a corner": "un coin"
"over an area": "sur une aire"
"on a ring": "suivant un cercle"
"along a curve": "suivant une courbe"
"along a line": "suivant une droite"
"at a point": "en un point"
"whole": "complet"
"open at one side": "ouvert d'un côté"
"no translation": "aucune translation"
"one translation": "une translation"
"two translations": "deux translations"
"three translations": "trois translations"
"no rotation": "aucune rotation"
"one rotation": "une rotation"
"two rotations": "deux rotations"
"three rotations": "trois rotations"
"no screw motion": "aucun vissage"
"one screw motion": "un vissage"
"two screw motions": "deux vissages"
"three screw motions": "trois vissages"
"as the file gives it": "selon le fichier"
"by the sizes' limits": "selon les limites des tailles"
"by the nominal sizes": "selon les tailles nominales"
"one side": "d'un côté"
"both sides": "des deux côtés"
"rule {rule}, {place}": "règle {rule}, {place}"
"decides": "en décide"
"does not decide": "n'en décide pas"
"copied to a card": "recopiée sur un contrat de phase"
"transferred": "transférée"
"the place": "la position"
"only the tilt": "seule l'orientation"
"a locator": "une surface de posage"
"cut in the same setup": "usinée dans la même phase"
"to the zone": "pour la zone"
"through a lever": "par un bras de levier"
"closes the chain": "ferme la chaîne"
"leaves the chain open": "laisse la chaîne ouverte"
"the proof fails without it": "sans elle, la preuve échoue"
"the proof holds without it, less tightly": "sans elle, la preuve tient, mais moins serrée"
": ": " : "

# Why
"{id} is the {control}, within {value}, on {card}.":
  "{id} est la spécification « {control} », de tolérance {value}, sur {card}."
"It serves {ids}.": "Elle sert {ids}."
"It serves no requirement of the drawing.": "Elle ne sert aucune exigence du dessin de définition."
"That is case {case}: {why}.": "C'est le cas {case} : {why}."
"The shop adds it because {purpose}: {why}.": "L'atelier l'ajoute, car {purpose} : {why}."
"It is needed because {purpose}: {why}.": "Elle est nécessaire, car {purpose} : {why}."
"It is one link in the chain that holds the {goal}, which no setup decides alone.":
  "C'est un maillon de la chaîne qui tient « {goal} », dont aucune phase ne décide seule."
"The chain passes through {surface} because {ids} is measured from it.":
  "La chaîne passe par {surface}, qui sert de référence à la spécification {ids}."
"The chain passes through {surface} because {ids} are measured from it.":
  "La chaîne passe par {surface}, qui sert de référence aux spécifications {ids}."
"It links {of} to {to} for the {motions}.": "Elle relie {of} à {to} pour la {motions}."
"It limits the tilt of {surface} more tightly than its position does, because a lever of {lever} magnifies that tilt and the setup holds the angle to {share} of the position. That saves {saving}.":
  "Elle limite l'orientation de {surface} plus étroitement que sa localisation, car un bras de levier de {lever} amplifie ce défaut et la phase tient l'angle à {share} de la position. On y gagne {saving}."
"It keeps {surface} {zone}: {why}.": "Elle tient {surface} {zone} : {why}."
"It is measured from {datums}, which setup {setup} locates on.":
  "Elle se mesure depuis {datums}, où se pose la phase {setup}."
"It is measured from {datums}, on the same stock.": "Elle se mesure depuis {datums}, sur le même brut."
"It is measured from {datums}, which setup {setup} also cuts.":
  "Elle se mesure depuis {datums}, que la phase {setup} usine aussi."
"The shop prefers these datums: {why}.": "L'atelier préfère ces références : {why}."
"The setup can hold {value}.": "La phase tient {value}."
"The planner fixed the value at {value}.": "Les méthodes ont imposé la valeur de {value}."
"It was written by hand, so no rule chose it.": "Elle a été écrite à la main : aucune règle ne l'a choisie."
"It is copied from the drawing{grounds}.": "Elle est recopiée du dessin de définition{grounds}."
"It limits the position: {why}.": "Elle limite la position : {why}."
"It limits only the orientation: {why}.": "Elle ne limite que l'orientation : {why}."
"The value of {value} is set by the shop's rule.": "La valeur de {value} est fixée par la règle d'atelier."
"a rule says so": "une règle le demande"
"It is left at {value}, since {id} is {verdict} even so.":
  "Elle reste à {value}, puisque {id} est {verdict} même ainsi."
" and the ": " et la "
"It takes the whole tolerance of {id}.": "Elle prend toute la tolérance de {id}."
"line {number}": "ligne {number}"
"lines {number}": "lignes {number}"
"measured": "mesuré"
"see ({number})": "voir ({number})"
"The proof uses only the geometry and the cards. Its worst case is {terms} = {value}, against a tolerance of {limit}.":
  "La preuve n'utilise que la géométrie et les contrats de phase. Le pire des cas est {terms} = {value}, pour une tolérance de {limit}."
"This was tried, and makes it {verdict}: {change}.": "Ceci a été essayé, et la rend {verdict} : {change}."
"{id} holds the {control} within {value}{purpose}.": "{id} tient « {control} » à {value}{purpose}."
"{value} (off centre)": "{value} (décentrage)"
"{id}, the {control}, is {verdict}.": "L'exigence {id}, « {control} », est {verdict}."
"It is copied to {card}{grounds}.": "Elle est recopiée sur {card}{grounds}."
"It spans several setups: {why}.": "Elle s'étend sur plusieurs phases : {why}."
"Derivation: each fact once, with [the rule or line that gives it]":
  "Déduction : chaque fait une fois, avec [la règle ou la ligne qui le donne]"
"Rules": "Règles"
"Lines of {file}": "Lignes de {file}"
"Source: {source}": "Source : {source}"
"… marks a deeper branch, and the lines it rests on. See it with --depth all.":
  "… signale une branche plus profonde, et les lignes dont elle dépend. Pour la voir : --depth all."
"not given": "non indiquée"

# Why not these datums
"{id} has no spec with datums. It is {verdict}.": "{id} n'a aucune spécification avec références. Elle est {verdict}."
"The system {system} never became a candidate: {why}.": "Le système {system} n'a jamais été candidat : {why}."
"With it the chain comes to {value}, against {other} with the {rival}":
  "Avec lui, la chaîne vaut {value}, contre {other} avec « {rival} »"
"The result would also depend on the errors of {surfaces}, by up to {value}, which this setup's operator cannot correct":
  "Le résultat dépendrait aussi des défauts de {surfaces}, jusqu'à {value}, que l'opérateur de cette phase ne peut pas corriger"
"The setup could hold it to about {other}, against {own} now, but the rest of the chain would have to reach those datums too.":
  "La phase pourrait la tenir à environ {other}, contre {own} actuellement, mais le reste de la chaîne devrait aussi atteindre ces références."
"; ": " ; "
"{id} is the {control}.": "{id} est la spécification « {control} »."
"That one was chosen.": "C'est lui qui a été retenu."
"It was rejected: {why}. {costs}.": "Il a été rejeté : {why}. {costs}."
"{costs}, but the other is preferred: {why}.": "{costs}, mais l'autre est préféré : {why}."
"the other was chosen because {why}": "l'autre a été retenu, car {why}"
"The result would depend on the {motions}, which the fixture leaves free":
  "Le résultat dépendrait de la {motions}, que le posage laisse libre"
"A gauge would not touch these datums as the fixture does, so their form would count":
  "Un calibre ne toucherait pas ces références comme le fait le montage : leur défaut de forme compterait"
"It limits {other} of the surface's parameters, and {id} limits {own}.":
  "Il limite {other} des paramètres de la surface, et {id} en limite {own}."
"Those are its datums.": "Ce sont bien ses références."
"The {rival} was a candidate in its place.": "« {rival} » était candidat à sa place."
"The system {system} was chosen, and then shortened.": "Le système {system} a été retenu, puis réduit."
"it lost on cost": "il a perdu sur le coût"
"{surface} cannot be its own datum": "{surface} ne peut pas être sa propre référence"
"{surface} does not exist until setup {setup}": "{surface} n'existe pas avant la phase {setup}"
"{surface} is a {type}, of which there is no model as a datum":
  "{surface} est de type {type}, qui n'a pas de modèle comme référence"
"{surface} removes no motion that the datums before it leave":
  "{surface} ne supprime aucun des degrés de liberté que laissent les références précédentes"
"setup {setup} does not decide it alone. {why}": "la phase {setup} n'en décide pas seule. {why}"
"setup {setup} does not decide its start, {datums}, alone. {why}":
  "la phase {setup} ne décide pas seule de son début, {datums}. {why}"
"The {rival} was a candidate, and was rejected: {why}.": "« {rival} » était candidat, et a été rejeté : {why}."
"A {type} follows its own surface, and takes no datum.":
  "Une spécification « {type} » suit sa propre surface, et ne prend aucune référence."
"The {rival} was a candidate.": "« {rival} » était candidat."
"a tie; it leaves {count} surfaces still to be related, and the winner {other}":
  "égalité ; il laisse {count} surface(s) à relier, et le gagnant {other}"
"a tie; the winner comes earlier in the fixture's own order":
  "égalité ; le gagnant vient plus tôt dans l'ordre du posage"
"It was written by hand, so no rule chose its datums.":
  "Elle a été écrite à la main : aucune règle n'a choisi ses références."
"The shop's rule {rule} gives it those datums.": "La règle d'atelier {rule} lui donne ces références."
"It is a copy, and so keeps its datums: {why}.": "C'est une copie, qui garde donc ses références : {why}."
"no rule offers {names} as a datum here (see the rules that conclude datum-source)":
  "aucune règle ne propose ici {names} comme référence (voir les règles qui concluent datum-source)"
"a zone from {start} cannot hold all the displacements of {surface} that matter to the {goal}":
  "une zone issue de {start} ne peut pas tenir tous les déplacements de {surface} qui comptent pour « {goal} »"
"the {rival} already holds all that matters, so no datum was added to it":
  "« {rival} » tient déjà tout ce qui compte, et aucune référence ne lui a donc été ajoutée"
"The system {system} was weighed as the start of the fixture's own, {datums}, which limits the same.":
  "Le système {system} a été évalué comme le début de celui du posage, {datums}, qui limite la même chose."
"it": "ce système"
"that datum": "cette référence"

# Why not this rule
", for the {kind} {name}": ", pour {kind} {name}"
"FAILS: {condition}": "ÉCHEC : {condition}"
"{name} is {value}": "{name} vaut {value}"
"{rule} did fire{scope}, {times}.": "{rule} s'est bien déclenchée{scope}, {times}."
"{rule} did not fire{scope}. This is the nearest that it came{about}:":
  "{rule} ne s'est pas déclenchée{scope}. Voici où elle en a été le plus près{about} :"
" for {id}": " pour {id}"
"once": "une fois"
"{count} times": "{count} fois"
"holds: {condition}": "vérifié : {condition}"
"It matched, but another match was chosen.": "Ses conditions étaient remplies, mais une autre instance a été choisie."
"It matched, but what it concluded is not used here.":
  "Ses conditions étaient remplies, mais sa conclusion ne sert pas ici."
"{rule} is not in force: it was disabled or replaced at {place}.":
  "{rule} n'est pas en vigueur : elle a été désactivée ou remplacée à {place}."
"… see them all with: tolcard trace FILE --rule {rule}": "… pour les voir toutes : tolcard trace FICHIER --rule {rule}"
", since {values}": ", puisque {values}"
"there is {fact} ({source})": "il existe {fact} ({source})"
"nearest: {fact} ({source}), whose {wrong}": "le plus proche : {fact} ({source}), où {wrong}"
" It comes from {rules}.": " Ce fait vient de {rules}."
"There is no {kind} here at all.": "Il n'y a ici aucun fait {kind}."

# A second look
? "The first transfer needed {loss} times the zone that the process needs, so all its candidates were weighed again, together. That saved {saving}."
: "Le premier transfert demandait {loss} fois la zone dont le procédé a besoin ; tous ses candidats ont donc été réexaminés ensemble. Le gain est de {saving}."
"the transfer needs {loss} times the zone that the process needs": "le transfert demande {loss} fois la zone dont le procédé a besoin"
"{at}": "{at}"
"the {share} keeps its share of the loads": "{share} garde sa part des charges"
"the second look narrows the stack by the share {saving}": "le réexamen réduit la chaîne d'une fraction de {saving}"
"the specs of the second look replace the first": "les spécifications du réexamen remplacent les premières"
"the candidates that lost get a second look": "les candidats battus sont réexaminés"
"a second look tries the orientation alone of each position": "le réexamen essaie l'orientation seule de chaque localisation"
"a second look tries round zones one direction at a time": "le réexamen essaie les zones rondes direction par direction"
"second look": "réexamen"
"This spec came of it, and narrows the stack by {saving}.": "Cette spécification en est issue, et réduit la chaîne de {saving}."
"This spec came of it: {why}.": "Cette spécification en est issue : {why}."
"The system {system} was weighed too, and this spec takes its loads better.":
  "Le système {system} a lui aussi été examiné, et cette spécification porte mieux ses charges."
"{surface} may be a datum in the second look": "{surface} peut servir de référence dans le réexamen"

# ASME's symbols, plays, and specs that the process cannot hold
"it is written as a profile": "elle s'écrit comme un profil"
"under ASME, it is called {type}": "selon l'ASME, elle s'appelle {type}"
"Under ASME its symbol is {type}: {why}.": "Selon l'ASME, son symbole est « {type} » : {why}."
"the play in setup {setup} follows the size of {surface}": "le jeu en phase {setup} dépend de la taille de {surface}"
"It is also needed because {purpose}: {why}.": "Elle est aussi nécessaire, car {purpose} : {why}."
"Its value of {value} is settled first, since other specs must allow for its play.":
  "Sa valeur de {value} est fixée en premier, car d'autres spécifications doivent absorber son jeu."
"The setup is not expected to hold it: it can hold {value}.": "La phase ne devrait pas la tenir : elle tient {value}."
"It is kept to {value}, so that the cards still imply {id}.":
  "Elle est limitée à {value}, pour que les contrats de phase impliquent toujours {id}."
"The proof accepts only the callouts that it lists, so this one is on no card.":
  "La preuve n'accepte que les indications de sa liste : celle-ci ne figure donc sur aucun contrat de phase."

# Joints in doubt
"the heaviest press fit of the size of joint {joint} interferes by {interference}":
  "l'ajustement le plus serré à la taille de la liaison {joint} a un serrage de {interference}"
"joint {joint} is in doubt: {why}": "la liaison {joint} est douteuse : {why}"


"the chain holds only while a motion that it leaves free stays small":
  "la chaîne ne tient que si un mouvement qu'elle laisse libre reste petit"
"its specs are given more datums": "ses spécifications reçoivent d'autres références"
"It also steadies that chain: {why}.": "Elle stabilise aussi cette chaîne : {why}."


"It is kept to {value} by the drawing's general tolerances.":
  "Elle est limitée à {value} par les tolérances générales du dessin."


"the threads of joint {joint} are alike: {alike}": "les filetages de la liaison {joint} sont semblables : {alike}"
"it has one limit only": "elle n'a qu'une limite"
"room on this side": "marge de ce côté"
"distortion": "déformation"
"{value} (distortion)": "{value} (déformation)"
"the cards must guarantee the {id}, which setup {setup} completes":
  "les contrats de phase doivent garantir « {id} », que la phase {setup} achève"
"{method}": "{method}"
"{requirement} is no zone, and is read as limits": "{requirement} n'est pas une zone, et se lit comme des limites"
"the {id} is taken over a coat": "« {id} » se prend sur un revêtement"
"it is held before the coat is added": "elle est tenue avant le revêtement"
"measured as it is drawn": "mesurée telle qu'elle est dessinée"
"measured to the unfinished side": "mesurée à la génératrice non finie"
"it keeps its limits": "elle garde ses limites"
"its limits allow for the stock": "ses limites tiennent compte du copeau"
"it is held by a zone": "elle est tenue par une zone"
"The drawing applies after coating, and {why}.": "Le dessin s'applique après revêtement ; or {why}."
"The dimension is measured as it is drawn: {why}.": "La cote est mesurée telle qu'elle est dessinée : {why}."
"The dimension is measured to a side that is not yet finished: {why}.":
  "La cote est mesurée à une génératrice qui n'est pas encore finie : {why}."
"the chain needs {loss} times the zone that the process needs":
  "la chaîne demande {loss} fois la zone que demande le procédé"
"{way}": "{way}"
"plain cards narrow the stack by the share {saving}": "les contrats simples resserrent le cumul de la part {saving}"
"plain cards replace the chain": "les contrats simples remplacent la chaîne"
"setup {setup} is zeroed on {surface}": "la phase {setup} prend son origine sur {surface}"
"setup {setup} takes its figures from the tables": "la phase {setup} prend ses valeurs dans les tables"
"{surface} is among the work of setup {setup}": "{surface} fait partie du travail de la phase {setup}"
"setup {setup} turns the part": "la phase {setup} fait tourner la pièce"
"{surface} is taken to be made by {process}": "{surface} est supposée faite par {process}"
"{surface} is ground": "{surface} est rectifiée"
"the machine for {surface} is taken to be: {kind}": "la machine supposée pour {surface} est : {kind}"
"the surfaces are tried in the drawing's order": "les surfaces sont essayées dans l'ordre du dessin"
"each surface is tried from the locators": "chaque surface est essayée depuis les appuis"
"the requirement is tried as it is drawn": "l'exigence est essayée telle qu'elle est dessinée"
"The first chain wasted too much, so plain cards took its place: {why}.":
  "La première chaîne perdait trop, et des contrats simples l'ont remplacée : {why}."
"For the rules and the lines of the file behind this, add --depth 6.":
  "Pour les règles et les lignes du fichier en cause, ajoutez --depth 6."
" (the system is then {kind}, case {first}; with the zone, case {case})":
  " (classe du système : {kind}, cas {first} ; avec la zone, cas {case})"
"The datum {surface} stays, because {why}": "La référence {surface} est gardée, car {why}"
"The datum {surface} stays, and fixes {count} of the zone's parameters":
  "La référence {surface} est gardée, et fixe {count} des paramètres de la zone"
" (with the zone, case {case})": " (avec la zone, cas {case})"
"lobes move the surface, and also the axis that it is measured from":
  "les lobes déplacent la surface, et aussi l'axe dont elle est mesurée"
"a gauge that fits {surface} rests on its lobes, off its true axis":
  "un calibre ajusté à {surface} porte sur ses lobes, hors de son axe réel"
"a gauge that cannot tilt to suit {surface} rests on its lobes, off its true axis":
  "un calibre qui ne peut s'incliner pour suivre {surface} porte sur ses lobes, hors de son axe réel"
"a gauge rests on the high points of {surface}": "un calibre porte sur les points hauts de {surface}"
"half of a size falls on each side": "une taille se partage entre deux côtés"
"a hollow lies wholly on one side of a plate, and a zone has two":
  "un creux est tout entier d'un côté du marbre, et une zone en a deux"
"{cause}, which is a factor of {factor}, and that acts on a lever of {lever}":
  "{cause}, soit un facteur de {factor}, qui agit sur un bras de levier de {lever}"
"of a lever: {surface} can lean over its span of {span}, and the requirement reaches {reach} from it":
  "un bras de levier agit : {surface} peut s'incliner sur ses {span}, et l'exigence porte jusqu'à {reach} de là"
"only that share of its error reaches the requirement": "seule cette part de son écart atteint l'exigence"
"of the lever between {surface} and the requirement": "un bras de levier sépare {surface} de l'exigence"
"a coat lies on both sides": "un revêtement couvre les deux côtés"
"it is read on the surface, whose centres can stray further than it shows":
  "elle se lit sur la surface, dont les centres peuvent s'écarter plus qu'elle ne le montre"
"{surface} is from {low} to {high}": "{surface} va de {low} à {high}"
"the class {class} leaves {motions} of 6 motions": "la classe {class} laisse {motions} mouvements sur 6"
"{id} is to be reclassified": "{id} est à reclasser"
"{feature} counts as {class}": "{feature} compte pour la classe {class}"
"with {datum}, the system {system} is {after}": "avec {datum}, le système {system} est de classe {after}"
"the system {system} is valid": "le système {system} est valide"
"the last datum of {system} has too few targets to stand for its face":
  "la dernière référence de {system} a trop peu de références partielles pour valoir sa face"
"with datum {rank}, {surface}, the system is {after}, and with the zone too, {zone-after}":
  "avec la référence {rank}, {surface}, le système est de classe {after}, et avec la zone, {zone-after}"
"a {type} of {of} would hold nothing": "{type} de {of} ne tiendrait rien"
"a {type} of {of} is planned, and its setup holds {achievable}":
  "{type} de {of} est prévue, et sa phase tient {achievable}"
"it can be no tighter than {value}": "elle ne peut être plus serrée que {value}"
"it may be no looser than {value}": "elle ne peut être plus large que {value}"
"the share {share} of {requirement} is kept in reserve": "la part {share} de {requirement} est gardée en réserve"
"the zone of {spec} lies off nominal": "la zone de {spec} est décalée du nominal"
"{spec} needs a further boxed dimension": "{spec} demande une autre cote encadrée"
"{id} is the {type} of {of}, within {tolerance}": "{id} est {type} de {of}, à {tolerance} près"
"the card says: {text}": "le contrat porte : {text}"
"The only alternative": "La seule autre solution"
"The best of {count} alternatives": "La meilleure des {count} autres solutions"
"{which}, the {rival}, needs as much tolerance, and lost the tie.":
  "{which}, {rival}, demande autant de tolérance, et a perdu au départage."
"It is written as an {type}": "Son symbole est : {type}"
"It is written as a {type}": "Son symbole est : {type}"
"{which}, the {rival}, needs {share} more tolerance.": "{which}, {rival}, demande {share} de tolérance en plus."
"{which}, the {rival}, needs {share} less tolerance.": "{which}, {rival}, demande {share} de tolérance en moins."
"No other datum system was eligible.": "Aucun autre système de références n'était admissible."
"The {rival} might need {share} less, but was rejected: {why}.":
  "La solution {rival} demanderait {share} de moins, mais a été rejetée : {why}."
"an estimate": "une estimation"
"the shop's own": "un chiffre de l'atelier"
"the seating on {surface}": "la mise en position sur {surface}"
"the {figure} of {surface}": "{figure} de {surface}"
"{figure}, as line {number} of the file gives it": "{figure}, selon la ligne {number} du fichier"
", from the table row '{row}'": ", à la ligne « {row} » des tables"
"The allowance on {surface}, {value}, makes room for it.":
  "La surépaisseur de {surface}, {value}, lui laisse la place."
"{share} of {id} is kept in reserve: {why}.": "{share} de {id} est gardé en réserve : {why}."
"It takes {own} of a worst case of {value}.": "Elle prend {own} sur un pire cas de {value}."
"A rule allows it no less: {why}.": "Une règle ne lui permet pas moins : {why}."
"That is {sum}, {figure}.": "C'est {sum}, {figure}."
"It counts {count} times because {why}.": "Elle compte {count} fois, car {why}."
"Next comes {sum}, {figure}.": "Vient ensuite {sum}, {figure}."
"That gave this one {value}, or {times} times what its setup holds.":
  "Celle-ci a ainsi reçu {value}, soit {times} fois ce que tient sa phase."
"{id} bounds it, with its tolerance of {limit}.": "{id} la borne, par sa tolérance de {limit}."
"It is kept to {value}: {why}.": "Elle est limitée à {value} : {why}."
"{value} ({count} smaller terms)": "{value} ({count} termes plus petits)"
"It also does the work of a spec that it implies: {why}.":
  "Elle tient aussi lieu d'une spécification qu'elle implique : {why}."
"It is a total run-out in place of a coaxiality: {why}.":
  "C'est un battement total à la place d'une coaxialité : {why}."
"It is in the general note: {why}.": "Elle est dans la note générale : {why}."
"It is printed as limits: {why}.": "Elle s'écrit en limites : {why}."
"It is printed as a frame: {why}.": "Elle s'écrit en cadre : {why}."
"Gauge: {gauge}{error}; {why}.": "Instrument : {gauge}{error} ; {why}."
"No gauge in the shop's list can check it.": "Aucun instrument de l'atelier ne peut la contrôler."
"Check: {frequency}; {why}.": "Contrôle : {frequency} ; {why}."
"It shares the line of {id}: {why}.": "Elle partage la ligne de {id} : {why}."
"it has to bound both the axis and the lobes": "elle doit borner à la fois l'axe et les lobes"
"setup {setup} cuts {surface} away": "la phase {setup} enlève {surface}"
"it is a last resort": "c'est un dernier recours"
"a millimetre is {length} {units}": "un millimètre vaut {length} {units}"
"the shop has the gauge {name}": "l'atelier a l'instrument {name}"
"{gauge} reads it within {uncertainty}": "{gauge} la lit à {uncertainty} près"
"the specs first found for it are awkward to measure": "les premières spécifications trouvées se mesurent mal"
"it is measured another way": "elle se mesure autrement"
"the {type} of {of} is not the drawing's own": "{type} de {of} ne vient pas du dessin"
"a simpler card is tried": "un contrat plus simple est essayé"
"the simpler card leaves a margin of {margin}": "le contrat plus simple laisse une marge de {margin}"
"the simpler card is taken": "le contrat plus simple est retenu"
"it should have {times} times what its setup holds": "elle devrait avoir {times} fois ce que tient sa phase"
"it should keep the drawing's value": "elle devrait garder la valeur du dessin"
"it may go into the general note": "elle peut aller dans la note générale"
"it may share a value with like specs": "elle peut partager une valeur avec ses semblables"
"the style of {spec} is settled": "l'écriture de {spec} est fixée"
"{spec} may share the line of {line}": "{spec} peut partager la ligne de {line}"
"{gauge} can check {spec}": "{gauge} peut contrôler {spec}"
"{gauge} is fine enough for {spec}": "{gauge} est assez fin pour {spec}"
"{spec} is checked with {gauge}": "{spec} se contrôle avec {gauge}"
"{spec} is a key characteristic": "{spec} est une caractéristique clé"
"{spec} is checked: {frequency}": "{spec} se contrôle : {frequency}"
"It takes the place of the specs that were first found: {why}.":
  "Elle remplace les premières spécifications trouvées : {why}."
"No tolerance of the drawing bounds it.": "Aucune tolérance du dessin ne la borne."
"It was then given the value of a like spec: {why}.":
  "Elle a ensuite reçu la valeur d'une spécification semblable : {why}."
"It should have {needed} or more, and is rounded up to {value}: {why}.":
  "Il lui faut au moins {needed}, arrondi à {value} : {why}."
"Its {value} is {times} times what its setup holds, which its requirements have room for.":
  "Sa valeur de {value} fait {times} fois ce que tient sa phase, et ses exigences le permettent."
"Its specs take the place of those that were first found: {why}.":
  "Ses spécifications remplacent les premières trouvées : {why}."
"The largest part is {sum}, {figure}.": "La plus grande part est {sum}, {figure}."
"it is to be measured": "elle doit être mesurée"
"It is kept out of the general note: {why}.": "Elle reste hors de la note générale : {why}."
"It is a key characteristic: {why}.": "C'est une caractéristique clé : {why}."
"The card says '{text}': {why}.": "Le contrat porte « {text} » : {why}."
"{id} bounds it: its specs were widened together to fill its tolerance of {limit}, and then rounded.":
  "{id} la borne : ses spécifications ont été élargies ensemble pour remplir sa tolérance de {limit}, puis arrondies."
"That is 2 × ({allowance} of allowance − {minimum} of minimum stock). So {least} to {most} comes off.":
  "C'est 2 × ({allowance} de surépaisseur − {minimum} de copeau minimum). On enlève donc de {least} à {most}."
"it lets the common axis of {surface} stray, and a gauge then rests on whichever stands out":
  "elle laisse dévier l'axe commun de {surface}, et un calibre porte alors sur celui qui dépasse"
"A little more stock costs less than a finished face that is held closer than the drawing asks.":
  "Un peu plus de surépaisseur coûte moins qu'une face finie tenue plus serrée que ne le demande le dessin."
"A gauge that a rule names is warned of if it cannot make the check":
  "Un instrument nommé par une règle est signalé s'il ne peut pas faire le contrôle"
"by the table of gauges, $gauge cannot make check $spec":
  "d'après la table des instruments, $gauge ne peut pas faire le contrôle $spec"
"It is not in the shop's list, or it does not read or reach that feature.":
  "Il n'est pas dans la liste de l'atelier, ou il ne lit pas ou n'atteint pas cet élément."
"A gauge that a rule names is warned of if it is too coarse, and another is not":
  "Un instrument nommé par une règle est signalé s'il est trop grossier, et qu'un autre ne l'est pas"
"$gauge errs by up to $uncertainty, which is over a quarter of the tolerance of $spec":
  "$gauge a une incertitude de $uncertainty, soit plus du quart de la tolérance de $spec"
"A key characteristic that a rule has checked less often is warned of":
  "Une caractéristique clé qu'une règle fait contrôler moins souvent est signalée"
"spec $spec is a key characteristic, and a rule has it checked $frequency":
  "la spécification $spec est une caractéristique clé, et une règle la fait contrôler : $frequency"
