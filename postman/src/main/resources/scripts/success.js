pm.test("The node accepts the request", () => {
  pm.expect(pm.response.code, pm.response.text()).to.equal(200);
  // JSON-RPC reports its errors with the status 200.
  const errors = [pm.response.json()].flat().flatMap((answer) => answer.error ?? []);
  pm.expect(errors, JSON.stringify(errors)).to.have.lengthOf(0);
});
