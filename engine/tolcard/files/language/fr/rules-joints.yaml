# rules/joints/faults.yaml
"Mating surfaces must be parallel": "Des surfaces en contact doivent être parallèles"
"They would touch on an edge, which no joint describes.":
  "Elles se toucheraient par une arête, ce qu'aucune liaison ne décrit."
"they do not coincide, being $miss° out of parallel":
  "elles ne coïncident pas : il s'en faut de $miss° qu'elles soient parallèles"
"check their coordinates, and the parts' 'place'": "vérifiez leurs coordonnées, et le 'place' des pièces"
"Mating surfaces must share their axis, centre or median plane":
  "Des surfaces en contact doivent avoir le même axe, le même centre ou le même plan médian"
"Parts are given in their nominal, assembled places.":
  "Les pièces sont données dans leur position nominale d'assemblage."
"they do not coincide, being $miss off centre": "elles ne coïncident pas : elles sont décentrées de $miss"
"Mating surfaces must not pass through each other": "Des surfaces en contact ne doivent pas s'interpénétrer"
"Parts are rigid.": "Les pièces sont rigides."
"they do not coincide: one lies $miss inside the other":
  "elles ne coïncident pas : l'une pénètre de $miss dans l'autre"
"Mating surfaces must overlap": "Des surfaces en contact doivent se recouvrir"
"A joint holds only where both surfaces are.": "Une liaison n'existe que là où sont les deux surfaces."
"they do not overlap, so they cannot touch": "elles ne se recouvrent pas, et ne peuvent donc pas se toucher"
"Mating surfaces must face each other": "Des surfaces en contact doivent se faire face"
"Two shafts, two holes, or two planes that look the same way cannot bear on each other.":
  "Deux arbres, deux alésages, ou deux plans de même sens ne peuvent pas porter l'un sur l'autre."
"they do not face each other": "elles ne se font pas face"
"a plane's normal points out of the material, and a hole takes 'internal: true'":
  "la normale d'un plan sort de la matière, et un alésage prend 'internal: true'"
"Mating cones and prisms must have one shape": "Des cônes ou des prismes en contact doivent avoir la même forme"
"they do not coincide: their shapes differ by $miss": "elles ne coïncident pas : leurs formes diffèrent de $miss"
"Only some pairs of surfaces make a joint": "Seuls certains couples de surfaces forment une liaison"
"Other pairs have no contact element that the analysis can hold.":
  "Les autres n'ont aucun élément de contact que l'analyse sache tenir."
"no joint is known between a $first and a $second": "aucune liaison n'est connue entre les types $first et $second"
"join two surfaces of one type, or put a cylinder or a sphere on a plane":
  "liez deux surfaces de même type, ou posez un cylindre ou une sphère sur un plan"
"A joint's stated kind must suit its surfaces": "Le type déclaré d'une liaison doit convenir à ses surfaces"
"The kind follows from the surfaces, and `as` can only choose among those that they allow.":
  "Le type découle des surfaces, et `as` ne peut choisir que parmi ceux qu'elles permettent."
"a $first and a $second cannot make a $kind joint":
  "les types $first et $second ne peuvent pas former une liaison $kind"
"leave 'as' out, and the rules name it": "omettez 'as', et les règles la nommeront"
"Only a floating joint may have a gap": "Seule une liaison flottante peut présenter un écart"
"Surfaces that bear on each other are drawn touching.":
  "Des surfaces qui portent l'une sur l'autre sont dessinées en contact."
"they do not coincide, being $miss apart": "elles ne coïncident pas : elles sont écartées de $miss"
"check their coordinates, or write 'state: floating' if the gap is meant":
  "vérifiez leurs coordonnées, ou écrivez 'state: floating' si l'écart est voulu"
"A press fit cannot float or slide": "Un ajustement serré ne peut ni flotter ni glisser"
"With interference, no position keeps rigid parts clear of each other.":
  "Avec du serrage, aucune position n'évite l'interférence de pièces rigides."
"a press fit is declared $state: its least clearance is $least":
  "un ajustement serré est déclaré $state : son jeu minimal est de $least"
"write 'state: fixed', or change the fit": "écrivez 'state: fixed', ou changez l'ajustement"
"A floating fit needs a clearance": "Un ajustement flottant demande un jeu"
"Taking it as nothing would hide the play from every worst case.":
  "Le tenir pour nul cacherait le jeu dans tous les pires des cas."
"the clearance is not known": "le jeu n'est pas connu"
"give 'clearance' or 'fit', or a size on both parts; or write 'state: fixed'":
  "donnez 'clearance' ou 'fit', ou une taille sur les deux pièces ; ou écrivez 'state: fixed'"
"A joint with one side has no clearance": "Une liaison unilatérale n'a pas de jeu"
"Its gap follows from where the surfaces are.": "Son écart découle de la position des surfaces."
"this joint bears on one side, so it takes no clearance or fit":
  "cette liaison est unilatérale, et ne prend donc ni jeu ni ajustement"
"draw the gap between the surfaces, and write 'state: floating'":
  "dessinez l'écart entre les surfaces, et écrivez 'state: floating'"

# rules/joints/kinds.yaml
"Two facing planes make a planar joint": "Deux plans face à face forment un appui plan"
"They can slide two ways and turn about their normal.":
  "Ils gardent deux translations et la rotation autour de leur normale."
"Two narrow faces may be said to bear on a line":
  "Deux faces étroites peuvent être déclarées en liaison linéaire rectiligne"
"A narrow strip cannot resist a tilt about its own length.":
  "Une bande étroite ne résiste pas à un basculement autour de sa longueur."
"Two small faces may be said to bear on a point": "Deux petites faces peuvent être déclarées en liaison ponctuelle"
"A small pad cannot resist a tilt.": "Une petite touche ne résiste pas à un basculement."
"A tab in a slot makes a planar joint with two sides": "Un tenon dans une rainure forme un appui plan bilatéral"
"The median planes stay within the clearance of each other.": "Les plans médians ne s'écartent pas de plus que le jeu."
"A cylinder on a plane makes a line joint": "Un cylindre sur un plan forme une liaison linéaire rectiligne"
"They touch along one generator, and the cylinder can roll about it.":
  "Ils se touchent suivant une génératrice, autour de laquelle le cylindre peut rouler."
"A sphere on a plane makes a point joint": "Une sphère sur un plan forme une liaison ponctuelle"
"Only the motion along the normal is resisted.": "Seul le déplacement suivant la normale est bloqué."
"A shaft in a long bore makes a cylindrical joint": "Un arbre dans un alésage long forme un pivot glissant"
"Both ends of the shared length are held, which leaves turning and sliding along the axis.":
  "Les deux extrémités de la portée sont tenues, ce qui laisse la rotation et la translation sur l'axe."
"A shaft in a short bore makes a short centring": "Un arbre dans un alésage court forme un centrage court"
"Over less than a quarter of its diameter, a bore does little to resist a tilt. Counting only its middle can only widen a worst case.":
  "Sur moins du quart de son diamètre, un alésage résiste peu au basculement. Ne compter que son milieu ne peut qu'élargir un pire des cas."
"A bore of any length may be said to guide": "Un alésage de toute longueur peut être déclaré comme guidage"
"However short it is, neither end of a rigid shaft can leave the clearance.":
  "Si court soit-il, aucune extrémité d'un arbre rigide ne peut sortir du jeu."
"A bore of any length may be said only to centre":
  "Un alésage de toute longueur peut être déclaré comme simple centrage"
"The designer knows that another joint sets the angle.": "Le concepteur sait qu'une autre liaison fixe l'orientation."
"A sphere in a bore makes a short centring": "Une sphère dans un alésage forme un centrage court"
"Only its centre is held, and only across the axis.": "Seul son centre est tenu, et seulement radialement."
"A sphere in a sphere makes a ball joint": "Une sphère dans une sphère forme une rotule"
"The centres stay together, and every rotation is free.":
  "Les centres restent confondus, et toutes les rotations sont libres."
"A cone in a cone makes a cone joint": "Un cône dans un cône forme une liaison conique"
"Once seated, it can only turn about its axis. Nothing in the cone keeps it from lifting out.":
  "Une fois en place, il ne peut que tourner autour de son axe. Rien dans le cône ne l'empêche de se dégager."
"A prism in a prism makes a slider": "Un prisme dans un prisme forme une glissière"
"It can only slide along its length.": "Il ne peut que glisser suivant sa longueur."

# rules/joints/states.yaml
"A joint is in the state that the file gives": "Une liaison est dans l'état que donne le fichier"
"Only the designer knows whether a screw, a spring or a load holds a joint closed.":
  "Seul le concepteur sait si une vis, un ressort ou une charge maintient une liaison fermée."
"Faces that touch are held closed": "Des faces qui se touchent sont maintenues en contact"
"A seat that is drawn closed is meant to bear.": "Un appui dessiné fermé est fait pour porter."
"A fit with clearance floats": "Un ajustement avec jeu est flottant"
"The parts may lie anywhere within the clearance.": "Les pièces peuvent se placer n'importe où dans le jeu."
"A fit that may interfere is fixed": "Un ajustement qui peut serrer est fixe"
"The parts are pressed together. Any clearance that a transition fit may have still counts.":
  "Les pièces sont emmanchées. Le jeu que peut avoir un ajustement incertain compte malgré tout."

# Fits in doubt
"A fit that may be loose or tight is questioned": "Un ajustement incertain est signalé"
"It is often a slip fit whose limits overlap by mistake.":
  "C'est souvent un ajustement glissant dont les limites se chevauchent par erreur."
"the clearance runs from $least to $most, so some parts slip together and others need a press":
  "le jeu va de $least à $most : certaines pièces s'assemblent à la main, et d'autres à la presse"
"change the limits, or write 'state: fixed' if that is meant":
  "changez les limites, ou écrivez 'state: fixed' si c'est voulu"
"More interference than any press fit takes is a jam":
  "Un serrage supérieur à celui de tout ajustement serré est un coincement"
"No standard fit is that tight, so a press may not put the parts together.":
  "Aucun ajustement normalisé n'est aussi serré : une presse peut ne pas suffire à assembler les pièces."
"the clearance may be $least, and the heaviest press fit of this size, H8/zc8, interferes by only $limit":
  "le jeu peut être de $least, et l'ajustement le plus serré à cette taille, H8/zc8, ne serre que de $limit"
"ISO 286-1 for the deviation of zc; taking grade 8 as the coarsest press fit is an estimate":
  "ISO 286-1 pour l'écart de zc ; la qualité 8, prise pour la plus large d'un ajustement serré, est une estimation"


"Threads of different pitch or hand jam": "Des filetages de pas ou de sens différents se bloquent"
"the threads differ in pitch or in hand": "les filetages diffèrent par le pas ou par le sens"
"make them alike": "rendez-les semblables"
"A screw enters only a nut of its own pitch and hand.": "Une vis n'entre que dans un écrou de même pas et de même sens."
