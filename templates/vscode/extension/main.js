// Empty on purpose. An open window keeps an extension that has started, even once tinge has removed it.
// Any other it drops at once, and then writes the default theme over the user's own in their settings.
