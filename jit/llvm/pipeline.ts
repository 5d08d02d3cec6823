// The optimisation passes. They are those of `default<O2>` that pay, each run as few times as will do: lowering has
// already inlined and simplified the small functions, and the program is waiting.

export function pipeline(major: number): string {
  const combine = major >= 18 ? 'instcombine<no-verify-fixpoint>' : 'instcombine';
  const simplify = [
    'sroa',
    'early-cse<memssa>',
    'jump-threading',
    'correlated-propagation',
    'simplifycfg<switch-range-to-icmp>',
    combine,
    'tailcallelim',
    'reassociate',
    ...(major >= 17 ? ['constraint-elimination'] : []),
    'loop-mssa(loop-simplifycfg,loop-rotate,licm,simple-loop-unswitch)',
    'simplifycfg',
    'loop(loop-idiom,indvars,loop-deletion,loop-unroll-full)',
    'sroa',
    'gvn',
    'memcpyopt',
    'dse',
    'loop-mssa(licm)',
    'simplifycfg<switch-range-to-icmp;hoist-common-insts;sink-common-insts>',
    combine,
  ];
  const finish = [
    'loop-vectorize',
    'simplifycfg<forward-switch-cond;switch-range-to-icmp;switch-to-lookup;no-keep-loops>',
    'slp-vectorizer',
    'vector-combine',
    combine,
    'div-rem-pairs',
  ];
  return [
    'function(sroa,simplifycfg,early-cse)',
    'ipsccp',
    'globalopt',
    `cgscc(inline,function-attrs,function(${simplify.join()}),function-attrs)`,
    'globaldce',
    `function(${finish.join()})`,
  ].join();
}
