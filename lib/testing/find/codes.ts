// The codes of docs/diagnostics.md, by which a comment that nearly names one is told from prose.

export const DIAGNOSTIC_CODES = `
array-parameter array-too-large assignment-as-condition backtick-escape built-in-class call-before-definition
call-of-main cannot-infer chain-too-long chained-comparison comma-in-for condition-as-value counter-out-of-range
destructor-parameters discarded-result division-by-zero double-negation duplicate-name empty-array empty-block
empty-case end-of-input endless-loop fixed-array float-too-large foreign-comment format-placeholder illegal-escape
inconsistent-indentation index-out-of-range initialiser-shape integer-division integer-too-large
invalid-array-literal invalid-array-size invalid-char-literal invalid-conversion invalid-encoding invalid-input
invalid-main invalid-name invalid-number late-declaration list-too-long lookalike-character lost-change
main-not-last me-outside-class merge-conflict misplaced-string missing-braces missing-main missing-result
missing-return missing-return-value missing-semicolon missing-token misspelled-keyword multiple-variables
negative-exponent negative-length nested-comment nested-declaration nesting-too-deep no-arrays no-not-equal
not-a-condition not-a-statement not-an-array not-assignable not-in-function not-in-loop not-octal out-of-memory
output-limit recursive-class reserved-name source-too-large stack-overflow step-as-next-value step-limit time-limit
too-many-diagnostics type-mismatch unclosed-string undeclared-counter undeclared-function undeclared-name
unexpected-character unexpected-initialiser unexpected-token unknown-header unknown-member unknown-type
unmatched-keyword unreachable-function unreachable-statement unset-variable unterminated-comment unused-value
variable-tuple-index void-value void-variable whole-array wrong-argument-count wrong-class-name wrong-index-count
wrong-length xor-as-power
`
  .trim()
  .split(/\s+/);
