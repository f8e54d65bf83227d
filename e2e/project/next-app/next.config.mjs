// A real app often forbids framing.
const headers = async () => [{ source: "/:path*", headers: [{ key: "X-Frame-Options", value: "DENY" }] }]

export default { agentRules: false, devIndicators: false, headers }
