// The characters that pdfLaTeX cannot take as they are, and their commands.

/** Reads "≤ le ≥ ge" as two characters, each with its word. */
function table(pairs: string, write: (word: string) => string): Record<string, string> {
  return Object.fromEntries([...pairs.matchAll(/(\S) (\S+)/gu)].map(([, char = '', word = '']) => [char, write(word)]));
}

const GREEK = `α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa λ lambda
  μ mu ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega
  Γ Gamma Δ Delta ∆ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega`;

const RELATIONS = `≤ le ⩽ le ≦ le ≥ ge ⩾ ge ≧ ge ≠ ne ≈ approx ≡ equiv ∼ sim ≃ simeq ≅ cong ≍ asymp ≐ doteq ∝ propto ≪ ll ≫ gg
  ≺ prec ≻ succ ⪯ preceq ≼ preceq ⪰ succeq ≽ succeq ∈ in ∉ notin ∋ ni ⊂ subset ⊃ supset ⊆ subseteq ⊇ supseteq
  ⊑ sqsubseteq ⊒ sqsupseteq ∣ mid ∥ parallel ⊥ bot ⟂ perp ⊤ top ⊢ vdash ⊣ dashv ⊨ models ⋈ bowtie ⌣ smile ⌢ frown
  ∊ in ∍ ni`;

const OPERATORS = `× times ✕ times ✗ times ∓ mp ⋅ cdot ∙ bullet ∘ circ ∗ ast ⋆ star ★ star ☆ star ⋄ diamond ∖ setminus ∩ cap
  ∪ cup ⊎ uplus ⊓ sqcap ⊔ sqcup ∧ wedge ∨ vee ⊕ oplus ⊖ ominus ⊗ otimes ⊘ oslash ⊙ odot ≀ wr ⨿ amalg ∑ sum ∏ prod
  ∐ coprod ∫ int ∮ oint ⋂ bigcap ⋃ bigcup ⋀ bigwedge ⋁ bigvee ⨁ bigoplus ⨂ bigotimes ⨀ bigodot √ surd ✓ surd ✔ surd
  ✖ times ⨄ biguplus ⨆ bigsqcup`;

const ARROWS = `← leftarrow → rightarrow ↑ uparrow ↓ downarrow ⇦ Leftarrow ⇨ Rightarrow ⇧ Uparrow ⇩ Downarrow
  ↔ leftrightarrow ↕ updownarrow ↖ nwarrow ↗ nearrow ↘ searrow ↙ swarrow ↦ mapsto ↩ hookleftarrow
  ↪ hookrightarrow ↼ leftharpoonup ↽ leftharpoondown ⇀ rightharpoonup ⇁ rightharpoondown ⇌ rightleftharpoons
  ⇐ Leftarrow ⇑ Uparrow ⇒ Rightarrow ⇓ Downarrow ⇔ Leftrightarrow ⇕ Updownarrow ⟵ longleftarrow ⟶ longrightarrow
  ⟷ longleftrightarrow ⟸ Longleftarrow ⟹ Longrightarrow ⟺ Longleftrightarrow ⟼ longmapsto ➔ rightarrow ➡ rightarrow`;

const SIGNS = `∞ infty ∂ partial ∇ nabla ∀ forall ∃ exists ∅ emptyset ⌀ oslash ∠ angle ℵ aleph ℏ hbar ℓ ell ℘ wp ℜ Re ℑ Im
  ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor ⟨ langle ⟩ rangle ⋯ cdots ⋮ vdots ⋱ ddots △ triangle ▲ triangle ▽ bigtriangledown
  ▼ bigtriangledown ◁ triangleleft ◀ triangleleft ▷ triangleright ▶ triangleright ● bullet ○ circ ◇ diamond ◆ diamond
  ♠ spadesuit ♡ heartsuit ♥ heartsuit ❤ heartsuit ♢ diamondsuit ♦ diamondsuit ♣ clubsuit ♭ flat ♮ natural ♯ sharp
  ► triangleright ▸ triangleright ◄ triangleleft ◂ triangleleft ♤ spadesuit ♧ clubsuit`;

/** These need amssymb, which Beamer loads. A document without it gets the command's name in brackets, and no error. */
const OF_AMS = `■ blacksquare ▪ blacksquare ∎ blacksquare □ square ▫ square ◊ lozenge ∴ therefore ∵ because ∁ complement
  ∔ dotplus ∡ measuredangle ∢ sphericalangle ∽ backsim ≂ eqsim ≊ approxeq ≎ Bumpeq ≏ bumpeq ≑ doteqdot ≒ fallingdotseq
  ≓ risingdotseq ≖ eqcirc ≗ circeq ≜ triangleq ≨ lneqq ≩ gneqq ≬ between ≲ lesssim ≳ gtrsim ≶ lessgtr ≷ gtrless
  ≾ precsim ≿ succsim ⊊ subsetneq ⊋ supsetneq ⊏ sqsubset ⊐ sqsupset ⊚ circledcirc ⊛ circledast ⊝ circleddash ⊞ boxplus
  ⊟ boxminus ⊠ boxtimes ⊡ boxdot ⊩ Vdash ⊪ Vvdash ⊲ vartriangleleft ⊳ vartriangleright ⊴ trianglelefteq
  ⊵ trianglerighteq ⊸ multimap ⊺ intercal ⊻ veebar ⊼ barwedge ⋇ divideontimes ⋉ ltimes ⋊ rtimes ⋋ leftthreetimes
  ⋌ rightthreetimes ⋍ backsimeq ⋎ curlyvee ⋏ curlywedge ⋐ Subset ⋑ Supset ⋒ Cap ⋓ Cup ⋔ pitchfork ⋖ lessdot ⋗ gtrdot
  ⋘ lll ⋙ ggg ⋚ lesseqgtr ⋛ gtreqless ↞ twoheadleftarrow ↠ twoheadrightarrow ↢ leftarrowtail ↣ rightarrowtail
  ↫ looparrowleft ↬ looparrowright ↭ leftrightsquigarrow ↰ Lsh ↱ Rsh ↶ curvearrowleft ↷ curvearrowright
  ↺ circlearrowleft ↻ circlearrowright ↾ upharpoonright ↿ upharpoonleft ⇂ downharpoonright ⇃ downharpoonleft
  ⇄ rightleftarrows ⇆ leftrightarrows ⇇ leftleftarrows ⇈ upuparrows ⇉ rightrightarrows ⇊ downdownarrows
  ⇋ leftrightharpoons ⇚ Lleftarrow ⇛ Rrightarrow ↝ rightsquigarrow ⇝ rightsquigarrow ⇠ dashleftarrow ⇢ dashrightarrow
  ⌜ ulcorner ⌝ urcorner ⌞ llcorner ⌟ lrcorner ℶ beth ℷ gimel ℸ daleth ✠ maltese`;

/** LaTeX's default font encoding lacks these, so each is borrowed from T1. */
const OF_T1 = `« guillemotleft » guillemotright ‹ guilsinglleft › guilsinglright „ quotedblbase ‚ quotesinglbase
  Ð DH ð dh Þ TH þ th Đ DJ đ dj Ŋ NG ŋ ng`;

/** These look like a character that TeX has. */
const ALIKE = `Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O ο o Ρ P Τ T Χ X ∕ / ⁄ / ∶ : ʼ ’ ʻ ‘ ‛ ‘ ‟ “ ⁃ -`;

export const TEX_SYMBOLS: Readonly<Record<string, string>> = {
  ...table([GREEK, RELATIONS, OPERATORS, ARROWS, SIGNS].join(' '), (name) => `$\\${name}$`),
  ...table(OF_AMS, (name) => `\\ifdefined\\blacksquare$\\${name}$\\else[${name}]\\fi{}`),
  ...table(OF_T1, (name) => `\\UseTextSymbol{T1}{\\${name}}`),
  ...table(ALIKE, (char) => char),
  ...table(
    '\\ textbackslash ~ textasciitilde ^ textasciicircum < textless > textgreater | textbar ` textasciigrave … dots',
    (name) => `\\${name}{}`,
  ),
  ...table('{ { } } $ $ & & # # % % _ _', (char) => `\\${char}`),
  ...table("− - ′ ' ″ '' ‴ ''' ʹ ' ħ \\hbar ∛ \\sqrt[3]{} ∜ \\sqrt[4]{}", (formula) => `$${formula}$`),
  '"': "''",
  '˛': '\\UseTextAccent{T1}{\\k}{}',
};

/** By combining mark: the command that puts it on a letter. */
export const TEX_ACCENTS: Readonly<Record<string, string>> = {
  ...table(
    `\u0300 \` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 " \u030A r \u030B H \u030C v \u0323 d
    \u0326 textcommabelow \u0327 c \u0331 b`,
    (name) => `\\${name}`,
  ),
  '\u0328': '\\UseTextAccent{T1}{\\k}',
};
