export default {
  extends: "stylelint-config-standard",
  rules: {
    // Rules are grouped by the part of the page that they style, not by their specificity.
    "no-descending-specificity": null,
    "declaration-block-single-line-max-declarations": 2,
  },
};
