// A changelog tells users what they gain. All the packages have one version, so it lists no commits and no dependencies.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replace(/\s*\n\s*/g, " ")}`,
  getDependencyReleaseLine: async () => "",
};
