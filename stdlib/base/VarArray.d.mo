import Current "../editions/core-preview/VarArray";

module {
  include Current();
};
