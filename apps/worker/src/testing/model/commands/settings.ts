const setting = (name, weight, field, value) => ({
  name,
  weight,
  action: "organization.updated",
  plan({ call, state, owner }) {
    if (state.settings.organization[field] === value) return;
    return {
      send: () => call("organization.update", { [field]: value }, owner),
      wish: ({ settings }) => settings.organization[field] === value,
    };
  },
});

// The stricter policies refuse most commands, so a run is drawn back to the default.
export const settingCommands = [
  setting("set the policy to admins", 8, "rolePolicy", "admins"),
  setting("set the policy to ranked", 2, "rolePolicy", "ranked"),
  setting("set the policy to owners", 1, "rolePolicy", "owners"),
  setting("switch approval on", 3, "requireApproval", true),
  setting("switch approval off", 2, "requireApproval", false),
];
