import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { Explorer } from "./Explorer";
import "./style.css";

createRoot(document.getElementById("app")!).render(
  <StrictMode>
    <Explorer />
  </StrictMode>,
);
