import { format } from "@exactwave/output-formatters";

export const asJson = (report) => JSON.parse(format(report, "json"));
