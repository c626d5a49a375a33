const describe = ({ name, message }) => (message ? `${name}: ${message}` : name)

/** Every reason why this outcome fails the run. */
export function problemsOf({ id, passed, failed, errors }, expectedFailures = []) {
  const listed = expectedFailures
    .filter(({ files }) => files.test(id))
    .flatMap(({ subtests }) => subtests)
  const problems = [
    ...errors.map(describe),
    ...failed.filter(({ name }) => !listed.includes(name)).map(describe),
    ...listed
      .filter((subtest) => !failed.some(({ name }) => name === subtest))
      .map(
        (name) => `${name}: listed as failing, but ${passed.includes(name) ? 'passed' : 'absent'}`,
      ),
  ]
  if (passed.length + failed.length + errors.length === 0) problems.push('has no subtests')
  return problems
}
